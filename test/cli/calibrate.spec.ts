import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, proveout, temporaryFolder } from '../support';

const folder = temporaryFolder();
const example = (name: string) => join(ROOT, 'examples/calibration', name);

afterAll(() => rmSync(folder, { recursive: true }));

function calibrate(name: string, list: string, ...flags: string[]) {
  writeFileSync(join(folder, name), list);
  return proveout(['calibrate', join(folder, name), '--out', join(folder, 'none.json'), ...flags]);
}

test("the example's times give its simulated machine", async () => {
  const out = join(folder, 'fitted.json');
  const flags = ['--machine', example('machine.json'), '--out', out];
  const { status, stdout } = await proveout(['calibrate', example('times.csv'), ...flags]);
  expect(status).toBe(0);
  expect(stdout.match(/^\S+(?=.*outlier$)/gm)).toEqual(['RAIL.H']);
  expect(JSON.parse(readFileSync(out, 'utf8'))).toMatchObject({
    spindle: { maxRpm: 12_000 },
    blockTimeMs: expect.closeTo(6, 0),
    toolChangeS: expect.closeTo(9, 0),
  });
}, 120_000);

test.each([
  ['few.csv', `Order;Program;Time\r\n7;${example('FACE.H')};1:19,5\r\n`],
  ['few.json', JSON.stringify([{ program: example('FACE.H'), time: 79.5 }])],
])('%s is read, and is too little for a profile', async (name, list) => {
  const { status, stdout } = await calibrate(name, list, '--json');
  expect(JSON.parse(stdout)).toMatchObject({ advice: 'too-few', runs: [{ actualS: 79.5 }] });
  expect([status, existsSync(join(folder, 'none.json'))]).toEqual([1, false]);
});

test.each([
  ['program,time\nFACE.H,soon\n', /Line 2 of .*time: give seconds/],
  ['program,time\nLOST.H,12\n', /names LOST.H/],
])('a bad list is refused', async (list, cause) => {
  expect(await calibrate('bad.csv', list)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(cause),
  });
});
