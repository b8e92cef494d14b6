import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../support';

const folder = temporaryFolder();
const at = (name: string) => join(folder, name);
const [A, B] = ['a', 'b'].map((revision) => `examples/changes/${revision}/LID.H`);
const FLAGS = ['--setup', at('setup.json'), '--resolution', '0.5'];

const proveout = (...args: string[]) =>
  spawnSync(process.execPath, ['bin/proveout.js', ...args], {
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1' },
  });

beforeAll(() => {
  const tools = [2, 4].map((radius, index) => ({ number: index + 1, radius }));
  writeFileSync(at('setup.json'), JSON.stringify({ tools }));
  proveout('verify', A, ...FLAGS, '--no-frames', '--out', at('a'));
});
afterAll(() => rmSync(folder, { recursive: true }));

test('two programs: the groove is 1 mm shallower, the slot 2 mm longer, and a crash is gone', () => {
  const { stdout, status } = proveout('compare', A, B, ...FLAGS);
  expect(stdout).toContain('- 8 L Z-3 F150\n- 9 L X+60 F400\n+ 9 L Z-2 F150\n');
  expect(stdout).toMatch(/Went +LID\.H:18: error\[rapid-into-stock\]/);
  const [more, less] = [...stdout.matchAll(/up to ([\d.]+) mm/g)].map(([, mm]) => Number(mm));
  expect(more).toBeCloseTo(1, 1);
  expect(less).toBeCloseTo(2, 1);
  expect(status).toBe(1);
});

test('a result folder does not differ from its program', () => {
  const { stdout, status } = proveout('compare', at('a'), A, ...FLAGS, '--json');
  expect(JSON.parse(stdout)).toMatchObject({
    findings: { came: [], went: [] },
    part: { more: null, less: null },
  });
  expect(status).toBe(0);
});

test('a folder with no report is refused', () => {
  expect(proveout('compare', folder, at('a'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('report.json'),
  });
});
