// Usage: npm run fuzz -- [--seed N] [--minutes M | --cases N | --case N] [--from FOLDER]
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { casesOf } from './cases.mjs';

const HEAP_MB = 1000;

const { values: flags } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    minutes: { type: 'string', default: '1' },
    cases: { type: 'string' },
    case: { type: 'string' },
    from: { type: 'string' },
    'hang-seconds': { type: 'string', default: '30' },
  },
});

/** Time is CPU time throughout, so that a busy machine makes no hangs. */
function cpuS() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

let worker;

async function outcomeOf(job) {
  worker ??= new Worker(new URL('worker.mjs', import.meta.url), {
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
  });
  const deadlineS = cpuS() + Number(flags['hang-seconds']);
  let watch;
  const outcome = await new Promise((resolve) => {
    const lose = (fault) => resolve({ fault, isLost: true });
    watch = setInterval(() => cpuS() > deadlineS && lose(`It hangs (${job.name}).`), 200);
    worker.once('message', resolve).once('error', (error) => lose(error.stack));
    worker.postMessage(job);
  });
  clearInterval(watch);
  worker.removeAllListeners('message').removeAllListeners('error');
  if (outcome.isLost) {
    await worker.terminate();
    worker = undefined;
  }
  return outcome;
}

let faultsFolder;

function show(index, { name, files }, fault) {
  faultsFolder ??= mkdtempSync(join(tmpdir(), 'proveout-fuzz-'));
  const folder = join(faultsFolder, String(index));
  mkdirSync(folder);
  for (const [file, text] of Object.entries(files))
    writeFileSync(join(folder, file), text, 'latin1');
  const from = flags.from ? ` --from ${flags.from}` : '';
  console.log(`${fault.split('\n').slice(0, 6).join('\n')}
  input: ${folder}, made from "${name}"
  again: npm run fuzz -- --seed ${flags.seed} --case ${index}${from}\n`);
}

const caseAt = casesOf({ seed: Number(flags.seed), from: flags.from });
const first = Number(flags.case ?? 0);
const count = flags.case ? 1 : flags.cases && Number(flags.cases);
const goesOn = (index) => (count ? index < first + count : cpuS() < 60 * Number(flags.minutes));
const tally = {};
const shown = new Set();

for (let index = first; goesOn(index); index++) {
  const job = caseAt(index);
  const { verdict = 'faults', fault } = await outcomeOf(job);
  tally[verdict] = (tally[verdict] ?? 0) + 1;
  if (!fault) continue;
  const kind = job.name + fault.split('\n')[0].replace(/\d+/g, '');
  if (!shown.has(kind)) show(index, job, fault);
  shown.add(kind);
}
await worker?.terminate();
console.log(JSON.stringify(tally));
process.exitCode = tally.faults ? 1 : 0;
