import { appendFileSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { REMOVAL_FILE } from '@proveout/contracts';
import { serializeReport, type Verification } from '@proveout/verify';
import { withFileRefusal } from './read-input';

/** The names that a run writes into each folder of its results. */
const OUR_NAMES = { frames: /^\d{3}-[a-z0-9.-]+\.png$/, output: /^[A-Z0-9._-]+\.txt$/ };

/** Removes what an earlier run wrote, and nothing else. */
export function clearResults(folder: string): void {
  withFileRefusal(`write to ${folder}`, () => {
    rmSync(join(folder, 'report.json'), { force: true });
    for (const [subfolder, ours] of Object.entries(OUR_NAMES)) {
      const path = join(folder, subfolder);
      const names = existsSync(path) ? readdirSync(path) : [];
      for (const name of names.filter((name) => ours.test(name))) rmSync(join(path, name));
    }
  });
}

export function writeResults(folder: string, { report, artifacts }: Verification): void {
  const write = (name: string, pieces: Iterable<Uint8Array | string>): void => {
    const path = join(folder, name);
    withFileRefusal(`write ${path}`, () => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, '');
      for (const piece of pieces) appendFileSync(path, piece);
    });
  };
  // Only now, since an earlier run's stock may have been this run's blank.
  for (const name of ['stock.stl', 'stock.glb', 'deviation.glb', REMOVAL_FILE])
    rmSync(join(folder, name), { force: true });
  for (const artifact of artifacts) write(artifact.name, artifact.pieces?.() ?? [artifact.bytes]);
  write('report.json', [serializeReport(report)]);
}
