import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Report } from '@proveout/contracts';
import { meshOfBox, writeStl } from '@proveout/geometry';
import { locateMesh } from '../../apps/cli/src/verify/job-paths';
import { numbered } from '../../libs/verify/src/testing/verify-text';

const root = fs.mkdtempSync(join(tmpdir(), 'proveout-names-'));
const at = (name: string) => join(root, name);
afterAll(() => fs.rmSync(root, { recursive: true }));

function write(name: string, content: string | Uint8Array) {
  fs.mkdirSync(dirname(at(name)), { recursive: true });
  fs.writeFileSync(at(name), content);
}

const MESH = writeStl(meshOfBox({ min: [0, 0, -9], max: [9, 9, 0] }));

const DRILLING = 'CYCL DEF 200 DRILL Q200=2 Q201=-5 Q206=99 Q202=5 Q210=0 Q203=0 Q204=9 Q211=0';

/** A file of each kind, and the blocks that read it. */
const KINDS: [string, string | Uint8Array, (path: string) => string][] = [
  ['PART.STL', MESH, (path) => `BLK FORM FILE "${path}"`],
  ['SUB.H', numbered('', 'SUB'), (path) => `CALL PGM ${path}`],
  ['FREE.TAB', 'BEGIN FREE.TAB MM\nNR A\n0  1\n[END]\n', (path) => `FN 26: TABOPEN ${path}`],
  [
    'ZERO.D',
    'BEGIN ZERO.D MM\nD X\n0 +1\n[END]\n',
    (path) => `SEL TABLE "${path}"\nCYCL DEF 7.0 SHIFT\nCYCL DEF 7.1 #0`,
  ],
  [
    'HOLES.PNT',
    'BEGIN HOLES.PNT MM\nNR X  Y  Z\n0  +1 +1 +0\n[END]\n',
    (path) => `SEL PATTERN "${path}"\n${DRILLING}\nCYCL CALL PAT F100 M3`,
  ],
  // In FN 16 a slash ends the path.
  ['MASK.A', '"text";\n', (path) => `FN 16: F-PRINT ${path.replaceAll('/', '\\')} / LOG.A`],
];

// The outside folder's name starts like the job's, which a comparison of prefixes would miss.
const WAYS_OUT = [
  '../job-other/',
  '..\\job-other\\',
  'sub/../../job-other/',
  '../JOB-OTHER/',
  `${at('job-other')}/`,
  'TNC:\\..\\job-other\\',
  'C:\\job-other\\',
  'linked/',
  '',
];

for (const [name, content] of KINDS) write(`job-other/${name}`, content);
write('job-other/TOOL.T', 'BEGIN TOOL.T MM\nT R\n1 +4\n[END]\n');
fs.mkdirSync(at('job/sub'), { recursive: true });
fs.symlinkSync(at('job-other'), at('job/linked'));
for (const name of fs.readdirSync(at('job-other'))) {
  fs.symlinkSync(at(`job-other/${name}`), at(`job/${name}`));
}

function verify(folder: string, blocks: string[], ...flags: string[]) {
  write(`${folder}/JOB.H`, numbered(blocks.join('\n')));
  const command = [resolve(__dirname, '../../bin/proveout.js'), 'verify', 'JOB.H', '--json'];
  const quick = ['--no-frames', '--resolution', '2'];
  return spawnSync(process.execPath, [...command, ...quick, ...flags], {
    cwd: at(folder),
    encoding: 'utf8',
  });
}

const EVERY_NAMING = KINDS.flatMap(([name, , block]) => WAYS_OUT.map((way) => block(way + name)));

const inputsOf = ({ inputs }: Report) => inputs.map(({ name }) => name).sort();

test("no path in a program leads out of the program's folder", () => {
  const report: Report = JSON.parse(verify('job', EVERY_NAMING).stdout);
  expect(inputsOf(report)).toEqual(['JOB.H']);
  const missing = report.findings.filter(({ code }) => code === 'file-missing');
  expect(missing.reduce((sum, { count }) => sum + count, 0)).toBe(EVERY_NAMING.length);
});

test('the same paths find the files that the job has', () => {
  for (const [name, content] of KINDS) write(`whole/${name}`, content);
  const report: Report = JSON.parse(verify('whole', EVERY_NAMING).stdout);
  expect(inputsOf(report)).toEqual(['JOB.H', ...KINDS.map(([name]) => name)].sort());
  expect(report.findings.map(({ code }) => code)).not.toContain('file-missing');
});

test('FN 16 prints into the results alone', () => {
  write('printing/MASK.A', '"text";\n');
  const everything = () => fs.readdirSync(root, { recursive: true }) as string[];
  const before = new Set(everything());
  const targets = [...WAYS_OUT.map((way) => `${way}log.a`), '..', '../report.json'];
  verify(
    'printing',
    targets.map((path) => `FN 16: F-PRINT MASK.A / ${path}`),
  );
  const written = everything().filter((name) => !before.has(name));
  expect(written.map((name) => name.replace('printing/', '')).sort()).toEqual([
    'JOB.H',
    'out',
    'out/output',
    'out/output/LOG.A.txt',
    'out/output/PRINT.txt',
    'out/output/REPORT.JSON.txt',
    'out/report.json',
  ]);
});

test.each(WAYS_OUT)('a setup cannot name the mesh %sPART.STL', (way) => {
  expect(() => locateMesh(`${way}PART.STL`, at('job/setup.json'), at('job'))).toThrow(
    way.includes(':') ? /no such file/ : /outside its own folder/,
  );
});

test("a setup may name a mesh in its own folder tree, or in the program's", () => {
  write('shop/meshes/VICE.STL', MESH);
  write('shop/setups/vice.json', '{}');
  expect(locateMesh('meshes\\VICE.STL', at('shop/vice.json'), at('job'))).toBe(
    at('shop/meshes/VICE.STL'),
  );
  expect(locateMesh('../meshes/VICE.STL', at('shop/setups/vice.json'), at('shop'))).toBe(
    at('shop/meshes/VICE.STL'),
  );
});

const stl = '../job-other/PART.STL';

test.each([
  ['--setup', { stock: { stl } }],
  [
    '--machine',
    { extends: 'generic-3axis', name: 'Mill', bodies: [{ name: 'bed', on: 'bed', stl }] },
  ],
])('%s with a mesh from outside is refused', (flag, content) => {
  write('job/given.json', JSON.stringify(content));
  expect(verify('job', [], flag, 'given.json')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/PART\.STL, which is outside/),
  });
});
