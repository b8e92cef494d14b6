import { REMOVAL_FILE, type Finding, type Removal } from '@proveout/contracts';
import { StockLimitError } from '@proveout/stock';
import { FindingLog } from '../report/finding-log';
import type { Artifact, VerifyRequest } from '../request';
import type { JobRun, OpenJob } from '../run-job';

export interface RemovalResults {
  readonly removal?: Removal;
  readonly findings: readonly Finding[];
  readonly artifacts: readonly Artifact[];
}

const checksPower = ({ setup }: VerifyRequest, { machine }: OpenJob): boolean =>
  setup?.material !== undefined && machine.spindle.powerKw !== undefined;

/** Whether the job is cut a second time: because that is asked for, or for the power check. */
export const needsRemoval = (request: VerifyRequest, job: OpenJob): boolean =>
  request.removal === true || checksPower(request, job);

/** For a run that had a stock. A job that needs none of this does not even load it. */
export async function studyRemoval(
  request: VerifyRequest,
  job: OpenJob,
  run: Pick<JobRun, 'probings' | 'times'>,
): Promise<RemovalResults> {
  if (!job.blank || !needsRemoval(request, job)) return { findings: [], artifacts: [] };
  const { measureRemoval } = await import('./measure-removal');
  let measured;
  try {
    measured = await measureRemoval(request, job, job.blank, run);
  } catch (error) {
    // The second stock lies in memory beside the first. What the first run found still stands.
    if (!(error instanceof StockLimitError)) throw error;
    return { findings: checksPower(request, job) ? powerUnchecked(job) : [], artifacts: [] };
  }
  const { removal, findings } = measured;
  if (!request.removal) return { findings, artifacts: [] };
  const bytes = new TextEncoder().encode(`${JSON.stringify(removal)}\n`);
  return { removal, findings, artifacts: [{ name: REMOVAL_FILE, bytes }] };
}

function powerUnchecked({ inputs, firstBlock }: OpenJob): Finding[] {
  const log = new FindingLog((origin) => inputs.textAt(origin));
  const message =
    'Spindle power was not checked: there is no memory for the second cut that measures it. ' +
    'Choose a coarser resolution.';
  log.add({ code: 'limit-exceeded', origin: firstBlock, message });
  return log.findings;
}
