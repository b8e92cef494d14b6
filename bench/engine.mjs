// Times whole jobs from the command line. docs/performance.md describes the method.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { writeGcode, writeJob } from './engine/job-files.mjs';
import { surfaceErrorOf } from './engine/surface-error.mjs';
import { WORKLOADS } from './engine/workloads.mjs';

const RESOLUTION_MM = '0.25';
const HAS_FREECAD = existsSync('/usr/lib/freecad-python3/lib');
const HEADINGS = [
  'workload',
  'simulator',
  'CPU s',
  'wall s',
  'blocks/s',
  'MB',
  'p99 mm',
  'worst mm',
];

/** @param {string} path */
const beside = (path) => join(import.meta.dirname, path);

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        threads: { type: 'string', default: '1' },
        runs: { type: 'string', default: '3' },
      },
    });
    const runs = Number(values.runs);
    const usual = Object.keys(WORKLOADS).filter((name) => !WORKLOADS[name].isLarge);
    if (runs >= 1 && positionals.every((name) => Object.hasOwn(WORKLOADS, name))) {
      return { threads: values.threads, runs, names: positionals.length > 0 ? positionals : usual };
    }
  } catch {
    // The usage below answers an unknown flag too.
  }
  const names = Object.keys(WORKLOADS).join(' ');
  console.error(`Usage: npm run bench [-- --threads N --runs N NAME...], of ${names}`);
  process.exit(2);
}

const { threads, runs, names } = readArguments();
const folder = mkdtempSync(join(tmpdir(), 'proveout-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

/** @param {string} program @param {string[]} args */
function quickestRun(program, args) {
  const usages = Array.from({ length: runs }, () => {
    const startMs = performance.now();
    const { status, stdout, stderr } = spawnSync(program, args, { cwd: folder, encoding: 'utf8' });
    if (status !== 0) throw new Error(`${program} ended with ${status}.\n${stdout}${stderr}`);
    const wallS = (performance.now() - startMs) / 1000;
    /** @type {{ cpuS: number, peakMb: number }} */
    const usage = JSON.parse(readFileSync(join(folder, 'usage.json'), 'utf8'));
    return { ...usage, wallS };
  });
  return usages.reduce((best, usage) => (usage.cpuS < best.cpuS ? usage : best));
}

/** @param {string[]} cells */
const printRow = ([name, ...rest]) =>
  console.log(name.padEnd(20), ...rest.map((cell) => cell.padStart(9)));

console.log(`${cpus()[0].model}, Node ${process.versions.node}, ${RESOLUTION_MM} mm grid`);
if (!HAS_FREECAD) console.log("Install Debian's freecad-python3 to see FreeCAD beside it.");
printRow(HEADINGS);
for (const name of names) {
  const workload = WORKLOADS[name];
  const blocks = writeJob(folder, workload);
  /** @param {string} simulator @param {string} program @param {string[]} args @param {string} stl */
  const measure = (simulator, program, args, stl) => {
    const { cpuS, wallS, peakMb } = quickestRun(program, args);
    const { p99Mm, worstMm } = surfaceErrorOf(join(folder, stl), workload);
    const speed = [cpuS.toFixed(2), wallS.toFixed(2), (blocks / cpuS).toFixed(0)];
    printRow([name, simulator, ...speed, peakMb.toFixed(0), p99Mm.toFixed(4), worstMm.toFixed(4)]);
  };
  const verify = ['-r', beside('engine/report-usage.js'), beside('../bin/proveout.js'), 'verify'];
  const job = ['JOB.H', '--setup', 'setup.json', '--resolution', RESOLUTION_MM, '--no-frames'];
  measure('Proveout', process.execPath, [...verify, ...job, '--threads', threads], 'out/stock.stl');

  // FreeCAD's simulator has three axes, and would need many gigabytes for the large jobs.
  if (!HAS_FREECAD || workload.tilts || workload.isLarge) continue;
  writeGcode(folder, workload);
  const { size, tool } = workload;
  const peer = [beside('engine/freecad-peer.py'), ...size, tool.shape, tool.radius, RESOLUTION_MM];
  measure('FreeCAD', '/usr/bin/python3', peer.map(String), 'peer.stl');
}
