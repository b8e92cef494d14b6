import { milling, reportOf } from './testing/verify-text';

it('takes a G code of 400 digits as too long, and not as Infinity', async () => {
  const text = `%JOB G71 *\nN10 G${'9'.repeat(400)} *\nN99999999 %JOB G71 *\n`;
  const report = await reportOf('', { main: 'JOB.I' }, { 'JOB.I': text });
  expect(report.findings.map(({ code }) => code)).toContain('limit-exceeded');
  expect(JSON.stringify(report)).not.toContain('Infinity');
});

it.each(['N;6;12', '1;N;12', '1;6;N'])(
  'refuses 400 digits for N in the tool row %s',
  async (row) => {
    const list = `Tool number;Diameter;Flute length\n${row.replace('N', '9'.repeat(400))}\n`;
    const report = reportOf(milling(''), { toolTable: 'tools.csv' }, { 'tools.csv': list });
    await expect(report).rejects.toThrow(/line 2, column \d .* has more than 32 digits/);
  },
);

it('suggests no blank that a setup could not hold', async () => {
  const { findings } = await reportOf(milling('L X+99999.9999 Y+9 FMAX\nL Z-1 F200'));
  const untouched = findings.filter(({ code }) => code === 'blank-untouched');
  expect(untouched.map(({ suggestedSetup }) => suggestedSetup)).toEqual([undefined]);
});
