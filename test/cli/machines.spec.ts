import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';

const root = resolve(__dirname, '../..');
const JOB = ['../BRACKET.H', '--setup', '../BRACKET.setup.json', '--resolution', '2'];

function machines(...args: string[]) {
  const command = [join(root, 'bin/proveout.js'), 'machines', ...JOB, ...args];
  const env = { ...process.env, NO_COLOR: '1' };
  return spawnSync(process.execPath, command, {
    cwd: join(root, 'examples/fleet'),
    encoding: 'utf8',
    env,
  });
}

it('prints the machines that fit first, and why the others do not', () => {
  const { status, stdout } = machines(
    'bed-mill.json',
    'engraver.json',
    'toolroom-mill.json',
    'production-centre.json',
  );
  const [, first, second, ...rest] = stdout.split('\n');
  expect(first).toMatch(/^Production centre.* yes +pass .*quickest$/);
  expect(second).toMatch(/^Toolroom mill.* yes +pass /);
  // The bracket runs a tool at S8000, and its path is 144 mm wide.
  expect(rest.join('\n')).toMatch(/^Bed mill.* no: spindle +warn/m);
  expect(rest.join('\n')).toMatch(/^Engraver.* no: travel +fail/m);
  expect(stdout).toContain('BRACKET.H:43: spindle-limit:');
  expect(stdout).toContain('cut for 1 of 4');
  expect(status).toBe(0);
});

it('takes a datum for a machine, and fails if none fits', () => {
  const { status, stdout } = machines(
    'toolroom-mill.json',
    '--datum',
    'toolroom-mill.json=590,100,-300',
    '--json',
  );
  expect(JSON.parse(stdout).rows).toMatchObject([
    { fit: 'unfit', datum: [590, 100, -300], caveats: [] },
  ]);
  expect(status).toBe(1);
});

it.each([
  ['lathe.json=1,2,3', /lathe.json.*not one of/],
  ['engraver.json=1,,3', /three lengths/],
])('refuses the datum %s', (datum, cause) => {
  expect(machines('engraver.json', '--datum', datum)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(cause),
  });
});
