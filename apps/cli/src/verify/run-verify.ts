import pc from 'picocolors';
import { serializeReport, verify } from '@proveout/verify';
import { refuseOverwritingStock } from './earlier-run';
import { EXIT_STATUS } from './exit-status';
import { type JobFlags, requestOf } from './job-flags';
import { ProgressBar } from './progress-bar';
import { summarize } from './summary';
import { clearResults, writeResults } from './write-results';

export interface VerifyOptions extends JobFlags {
  readonly out: string;
  readonly frames: boolean;
  readonly glb?: boolean;
  readonly removal?: boolean;
  readonly stopAt?: number;
  readonly json?: boolean;
}

/** Returns the exit status. */
export async function runVerify(mainPath: string, options: VerifyOptions): Promise<number> {
  if (options.setup) refuseOverwritingStock(options.setup, options.out);
  // Early, so that a run which is refused or killed cannot leave an earlier pass standing.
  clearResults(options.out);
  const progress = new ProgressBar(process.stderr);
  const verification = await verify({
    ...requestOf(mainPath, options),
    frames: options.frames,
    glb: options.glb,
    removal: options.removal,
    stopAtBlock: options.stopAt,
    onProgress: (share) => progress.show(share),
  }).finally(() => progress.clear());
  writeResults(options.out, verification);
  const { report, removal } = verification;
  process.stdout.write(
    options.json ? serializeReport(report) : summarize(report, options.out, pc, removal),
  );
  return EXIT_STATUS[report.verdict];
}
