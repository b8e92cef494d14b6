import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** @typedef {import('./workloads.mjs').Workload} Workload */

const LINES_IN_A_WRITE = 100_000;

/** @param {string} prefix @param {number[]} values @param {number} decimals */
const words = (prefix, values, decimals) =>
  values
    .map((mm, axis) => `${prefix}${'XYZ'[axis]}${mm < 0 ? '' : '+'}${mm.toFixed(decimals)}`)
    .join(' ');

/** @param {Workload} workload */
function* klartext({ size: [x, y, z], steps, tilts }) {
  yield 'BEGIN PGM JOB MM';
  yield `BLK FORM 0.1 Z ${words('', [-x / 2, -y / 2, -z], 3)}`;
  yield `BLK FORM 0.2 ${words('', [x / 2, y / 2, 0], 3)}`;
  yield 'TOOL CALL 1 Z S8000 F1800';
  yield `L Z+60 R0 FMAX M3${tilts ? ' M128' : ''}`;
  for (const { tip, rapid, axis } of steps()) {
    if (axis) yield `LN ${words('', tip, 3)} NX+0 NY+0 NZ+1 ${words('T', axis, 7)}`;
    else yield `L ${words('', tip, 3)}${rapid ? ' FMAX' : ''}`;
  }
  yield 'L Z+60 M30';
  yield 'END PGM JOB MM';
}

/** @param {Workload} workload */
function* gcode({ steps }) {
  for (const { tip, rapid } of steps()) yield `${rapid ? 'G0' : 'G1'} ${words('', tip, 3)}`;
}

/** @param {string} path @param {Iterable<string>} lines @param {boolean} numbered */
function writeLines(path, lines, numbered) {
  writeFileSync(path, '');
  let [count, text] = [0, ''];
  for (const line of lines) {
    text += numbered ? `${count} ${line}\n` : `${line}\n`;
    if (++count % LINES_IN_A_WRITE > 0) continue;
    appendFileSync(path, text);
    text = '';
  }
  appendFileSync(path, text);
  return count;
}

/**
 * Writes JOB.H and setup.json, and returns the number of blocks.
 * @param {string} folder @param {Workload} workload
 */
export function writeJob(folder, workload) {
  const fluteLength = workload.size[2] + 5;
  const holder = [{ radius: workload.tool.radius + 12, length: 45 }];
  const tool = { number: 1, ...workload.tool, fluteLength, stickOut: fluteLength + 8, holder };
  writeFileSync(join(folder, 'setup.json'), JSON.stringify({ tools: [tool] }));
  return writeLines(join(folder, 'JOB.H'), klartext(workload), true);
}

/**
 * The same moves as job.nc.
 * @param {string} folder @param {Workload} workload
 */
export function writeGcode(folder, workload) {
  writeLines(join(folder, 'job.nc'), gcode(workload), false);
}
