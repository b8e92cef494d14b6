import { availableParallelism } from 'node:os';
import { z } from 'zod';
import { parseOrRefuse, Refusal, type Report, resolutionSchema } from '@proveout/contracts';
import { verify as runEngine } from '@proveout/verify';
import { nodeThreads } from '../../worker/src/simulation/node-threads';
import { Job } from './job';

export interface VerifyOptions {
  /** The grid's spacing. By default picked from the blank and the smallest tool. */
  readonly resolutionMm?: number;
  /** Whether to draw pictures; true by default. */
  readonly frames?: boolean;
  /** The most threads to cut with; one a core by default. The results are the same with any. */
  readonly threads?: number;
  /** Called now and then with a share that rises from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

/** A file that `proveout verify` would write beside the report. */
export interface Artifact {
  /** A relative path, such as `stock.stl`. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Verification {
  readonly report: Report;
  readonly artifacts: readonly Artifact[];
}

const optionsSchema = z
  .strictObject({
    resolutionMm: resolutionSchema,
    frames: z.boolean(),
    threads: z.int().min(1),
    onProgress: z.custom<VerifyOptions['onProgress']>(
      (value) => typeof value === 'function',
      'Give a function',
    ),
  })
  .partial();

/**
 * Proves a job, and keeps the calling thread busy meanwhile. A fault in the program is a finding in
 * the report; input that is no job at all is rejected with a `Refusal`.
 */
export async function verify(job: Job, options: VerifyOptions = {}): Promise<Verification> {
  if (!(job instanceof Job)) throw new Refusal('Give a job from Job.fromFolder or Job.fromMemory.');
  const { threads = availableParallelism(), ...settings } = parseOrRefuse(
    optionsSchema,
    options,
    'An option',
  );
  const { report, artifacts } = await runEngine({
    ...Job.requestOf(job),
    ...settings,
    threads: nodeThreads(threads),
  });
  return { report, artifacts };
}
