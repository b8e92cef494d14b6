import { execFileSync } from 'node:child_process';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describeWith } from '../../../../test/support/describe-with';
import { csvReport } from './csv';
import { junitReport } from './junit';
import { operatorSheet } from './sheet/operator-sheet';
import { reviewedWith } from './testing/reviewed';

const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'<>&"\';,=+-@ \t\r\n\0]a\uffff', '\ud800') }),
);

describe('CSV', () => {
  const rowOf = (text: string) =>
    parse<Record<string, string>>(csvReport(reviewedWith(text)), { bom: true, columns: true })[0];

  test('keeps text and negative numbers as they are', () => {
    const text = 'L X-5 ;"Größe", 主轴\nnext';
    expect(rowOf(text)).toMatchObject({ finding: '0', text, reason: text, x: '-5', z: '-2.5' });
  });

  test.each([
    ['=1+1', "'=1+1"],
    [' @SUM(A1)', "' @SUM(A1)"],
    ['-2+3', "'-2+3"],
    ['L X+0 ;=1+1', "L X+0 ;'=1+1"],
  ])('%s is no formula', (text, cell) => {
    expect(rowOf(text)).toMatchObject({ file: cell, message: cell, acceptedBy: cell });
  });
});

describe('JUnit', () => {
  function elementsOf(xml: string) {
    const elements: Record<string, Record<string, string>> = {};
    const parser = new SaxesParser();
    parser.on('opentag', ({ name, attributes }) => void (elements[name] = attributes));
    parser.write(xml).close();
    return elements;
  }

  test('is well-formed whatever the text, and loses only what XML cannot hold', () => {
    const property = fc.property(anyText, (text) => {
      const { failure } = elementsOf(junitReport(reviewedWith(text)));
      expect([...failure.message]).toHaveLength([...text].length);
    });
    fc.assert(property, { seed: 6 });
    const text = '<a b="c">]]>&\n主轴';
    expect(elementsOf(junitReport(reviewedWith(text))).testsuite.name).toBe(text);
  });

  test.each([
    ['fail', 'rapid-into-stock', 'error', '2', '0'],
    ['incomplete', 'unsupported', 'warning', '0', '2'],
    ['warn', 'spindle-limit', 'warning', '0', '0'],
  ] as const)('counts the verdict %s', (verdict, code, severity, failures, errors) => {
    const { testsuite } = elementsOf(junitReport(reviewedWith('A', { code, severity }, verdict)));
    expect(testsuite).toMatchObject({ tests: '3', skipped: '1', failures, errors });
  });
});

describe('the operator sheet', () => {
  const sheetOf = (text: string) => operatorSheet(reviewedWith(text), () => Promise.reject());

  test('is written whatever the text', async () => {
    const property = fc.asyncProperty(anyText, async (text) => {
      expect((await sheetOf(text)).toString('latin1')).toMatch(/^%PDF[^]*%%EOF\n$/);
    });
    await fc.assert(property, { seed: 6, numRuns: 4, examples: [['W'.repeat(1500)]] });
  });

  describeWith('pdftotext')('as Poppler reads it', () => {
    const textOf = async (text: string) =>
      execFileSync('pdftotext', ['-layout', '-', '-'], { input: await sheetOf(text) }).toString();

    test('has the verdict first, then the hash, the time and the tools', async () => {
      expect(await textOf('PART.H')).toMatch(
        /^\s*FAIL\n[^]*(ab){32}[^]*01:02:05[^]*8 mm +12\.5 mm[^]*Accepted by PART\.H/,
      );
    });

    test('has the figures and regions of a design model', async () => {
      const reviewed = reviewedWith('PART.H');
      const cutBy = { file: 'SUB.H', line: 8, block: 7 };
      const regions = [{ kind: 'gouge', depthMm: 0.3, position: [1, 2, -3], cutBy }];
      const design = { maxGougeMm: 0.3, maxExcessMm: 0.02, toleranceMm: 0.05, regions };
      Object.assign(reviewed.report, { design });
      const input = await operatorSheet(reviewed, async () => Buffer.alloc(0));
      expect(execFileSync('pdftotext', ['-layout', '-', '-'], { input }).toString()).toMatch(
        /gouge 0\.3 mm, greatest excess 0\.02 mm[^]*gouge +0\.3 mm +X1 +Y2 +Z-3 +SUB\.H, block 7/,
      );
    });

    test('keeps text in any script, and names what it cannot draw', async () => {
      const words = ['(a)\\', 'Größe', 'Фреза', 'כלי', 'Άξονας', '主轴', 'こうぐ', '공구'];
      const text = await textOf(`${words.join(' ')} \u{1f9be}\u202e`);
      for (const word of [...words, '[U+1F9BE][U+202E]']) expect(text).toContain(word);
    });
  });
});
