import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Report } from '@proveout/contracts';
import type { VerifyRequest } from '@proveout/verify';

const HEAP_MB = 200;
/** The heap's cap covers neither typed arrays nor WebAssembly. */
const RESIDENT_MB = 600;
const KILL_AFTER_MS = 300_000;

export interface Job {
  texts: Record<string, string>;
  request?: Partial<VerifyRequest>;
}

interface Outcome {
  report?: Report;
  refusal?: string;
  crash?: string;
  peakMb: number;
}

/** Proves the enclosing suite's jobs in one child process, with little memory and a time limit. */
export function underCap(jobs: Job[]) {
  let outcomes: Outcome[] = [];
  let end = '';

  beforeAll(() => {
    const folder = mkdtempSync(join(tmpdir(), 'proveout-limits-'));
    const [input, output] = [join(folder, 'jobs.json'), join(folder, 'outcomes')];
    writeFileSync(input, JSON.stringify(jobs));
    const descriptor = openSync(output, 'w');
    const { signal, stderr } = spawnSync(
      process.execPath,
      [`--max-old-space-size=${HEAP_MB}`, join(__dirname, 'prove-each.mjs'), input],
      { stdio: ['ignore', 'ignore', 'pipe', descriptor], timeout: KILL_AFTER_MS },
    );
    closeSync(descriptor);
    const lines = readFileSync(output, 'utf8').split('\n').filter(Boolean);
    outcomes = lines.map((line) => JSON.parse(line));
    end = `${signal} ${stderr}`;
    rmSync(folder, { recursive: true });
  }, 2 * KILL_AFTER_MS);

  return (job: Job) => {
    const outcome = outcomes[jobs.indexOf(job)];
    if (!outcome) throw new Error(`The process ended in job ${outcomes.length}: ${end}`);
    expect(outcome.crash).toBeUndefined();
    expect(outcome.peakMb).toBeLessThan(RESIDENT_MB);
    expect(JSON.stringify(outcome)).not.toMatch(/NaN|Infinity/);
    return outcome;
  };
}
