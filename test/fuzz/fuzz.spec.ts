import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

it('survives spoilt programs, tables, meshes, setups and profiles', () => {
  const run = [join(__dirname, 'run.mjs'), '--seed', '1', '--cases', '250'];
  const { stdout, stderr, status } = spawnSync(process.execPath, run, { encoding: 'utf8' });
  const lines = stdout.trim().split('\n');
  expect(stderr + lines.slice(0, -1).join('\n')).toBe('');
  expect(status).toBe(0);
  // Mutations that were all refused, or all harmless, would have tried nothing.
  const tally = JSON.parse(lines.at(-1)!);
  for (const outcome of ['pass', 'fail', 'incomplete', 'refused']) {
    expect(tally[outcome]).toBeGreaterThan(3);
  }
}, 300_000);
