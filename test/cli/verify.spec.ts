import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { milling } from '../../libs/verify/src/testing/verify-text';

const root = resolve(__dirname, '../..');
let folder: string;

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'proveout-cli-'));
  fs.cpSync(join(root, 'examples'), folder, { recursive: true });
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

function verify(...args: string[]) {
  const env = { ...process.env, NO_COLOR: '1' };
  const command = [join(root, 'bin/proveout.js'), 'verify', '--resolution', '0.5', ...args];
  return spawnSync(process.execPath, command, { cwd: folder, encoding: 'utf8', env });
}

const write = (name: string, text: string | Buffer) => fs.writeFileSync(join(folder, name), text);
const read = (name: string) => fs.readFileSync(join(folder, name), 'utf8');
const list = (name: string) => fs.readdirSync(join(folder, name));

it('passes the good example and writes the report, the stock and the frames', () => {
  const { status, stdout, stderr } = verify('BRACKET.H', '--setup', 'BRACKET.setup.json');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toContain('PASS BRACKET.H');
  expect(list('out')).toEqual(['frames', 'report.json', 'stock.stl']);
  expect(list('out/frames')).toEqual([
    '001-tool-1.png',
    '002-tool-2.png',
    '003-tool-3.png',
    '004-plan.png',
    '005-three-planes.png',
    '006-3d.png',
  ]);
});

it('prints a crash as a compiler would, and exits 1', () => {
  const { status, stdout } = verify('CRASH.H', '--no-frames');
  expect(status).toBe(1);
  expect(stdout).toMatch(/^CRASH\.H:13: error\[rapid-into-stock\]: Rapid move cuts 6\.0 mm/);
  expect(stdout).toContain('13 | 12 L X+15 Y+45 FMAX');
});

it('exits 3 when the tools are unknown, and prints the report with --json', () => {
  const { status, stdout } = verify('BRACKET.H', '--json', '--no-frames');
  expect(status).toBe(3);
  expect(stdout).toBe(read('out/report.json'));
});

it("underlines a syntax error, and keeps a file's escape codes off the terminal", () => {
  write('BAD.H', read('CRASH.H').replace('Z-6 F150', 'Z-6O F150 ;\x1b[2J'));
  const { stdout } = verify('BAD.H', '--no-frames');
  expect(stdout).toMatch(/BAD\.H:10:5: error\[syntax\].*\n.*Z-6O.*\n +\| {5}\^{4}\n/);
  expect(stdout).not.toContain('\x1b');
});

it('reads a setup saved as UTF-16', () => {
  write('wide.json', Buffer.from(`\uFEFF${read('BRACKET.setup.json')}`, 'utf16le'));
  expect(verify('BRACKET.H', '--setup', 'wide.json', '--no-frames').status).toBe(0);
});

it('leaves no earlier result standing, and no other file is touched', () => {
  fs.mkdirSync(join(folder, 'out/frames'), { recursive: true });
  for (const name of ['report.json', 'frames/001-tool-1.png', 'frames/vice.png']) {
    write(`out/${name}`, '');
  }
  expect(verify('GONE.H').status).toBe(2);
  expect([list('out'), list('out/frames')]).toEqual([['frames'], ['vice.png']]);
});

it.each([
  [['GONE.H'], /Cannot read GONE\.H: there is no such file/],
  [['.'], /it is a folder/],
  [['CRASH.H', '--fast'], /unknown option '--fast'/],
  [['CRASH.H', '--resolution', '0'], /from 0\.01 to 10/],
  [['CRASH.H', '--machine', 'lathe'], /"lathe" is neither a file nor one of generic-3axis/],
  [['CRASH.H', '--setup', 'typo.json'], /tools\[0\].*"radios"/],
  [['CRASH.H', '--setup', 'broken.json'], /broken\.json is not JSON: .* in line 2/],
  [['CRASH.H', '--out', 'CRASH.H'], /Cannot write/],
])('refuses %j with its cause', (args, cause) => {
  write('typo.json', '{ "tools": [{ "number": 1, "radios": 5 }] }');
  write('broken.json', '{\n  "datum": [0, 0, 0}');
  const { status, stderr } = verify(...args);
  expect(status).toBe(2);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
});

it('writes the same bytes with any number of threads', () => {
  const moves = Array.from({ length: 40_000 }, (_, index) => {
    const row = Math.floor(index / 200);
    const [x, y] = [(row % 2 ? 199 - (index % 200) : index % 200) * 0.3, row * 0.2];
    const z = Math.sin(x / 2) * Math.cos(y / 3) - 3;
    return `L X+${x.toFixed(3)} Y+${y.toFixed(3)} Z${z.toFixed(3)} F900`;
  });
  write('HILLS.H', milling(['L X+0 Y+0 FMAX', ...moves].join('\n')));
  const [alone, helped] = ['1', '3'].map((threads) => {
    const { stdout } = verify('HILLS.H', '--no-frames', '--threads', threads, '--out', threads);
    expect(stdout).toContain('HILLS.H');
    const stl = fs.readFileSync(join(folder, threads, 'stock.stl'));
    return [read(`${threads}/report.json`), createHash('sha256').update(stl).digest('hex')];
  });
  expect(JSON.parse(alone[0]).stock.removedMm3).toBeGreaterThan(60 * 40 * 2);
  expect(helped).toEqual(alone);
});

it('cuts a second side from the stock of the first, which it will not overwrite', () => {
  const side = (name: string, out: string) =>
    verify(
      `two-sides/${name}.H`,
      '--setup',
      `two-sides/${name}.setup.json`,
      '--no-frames',
      '--out',
      out,
    );
  expect(side('GUIDE-1', 'two-sides/first').status).toBe(0);
  expect(side('GUIDE-2', 'two-sides/first')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Give another --out'),
  });
  expect(side('GUIDE-2', 'second').stdout).toMatch(/^GUIDE-2\.H:9: error\[gouge\]/);
  expect(JSON.parse(read('second/report.json')).setup.stock.leftBy).toEqual({
    program: 'GUIDE-1.H',
    verdict: 'pass',
  });
});
