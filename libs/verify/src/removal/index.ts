import { REMOVAL_FILE, type Finding, type Removal } from '@proveout/contracts';
import type { Artifact, VerifyRequest } from '../request';
import type { JobRun, OpenJob } from '../run-job';

export interface RemovalResults {
  readonly removal?: Removal;
  readonly findings: readonly Finding[];
  readonly artifacts: readonly Artifact[];
}

/** Whether the job is cut a second time: because that is asked for, or for the power check. */
export const needsRemoval = (request: VerifyRequest, { machine }: OpenJob): boolean =>
  request.removal === true ||
  (request.setup?.material !== undefined && machine.spindle.powerKw !== undefined);

/** For a run that had a stock. A job that needs none of this does not even load it. */
export async function studyRemoval(
  request: VerifyRequest,
  job: OpenJob,
  run: Pick<JobRun, 'probings' | 'times'>,
): Promise<RemovalResults> {
  if (!job.blank || !needsRemoval(request, job)) return { findings: [], artifacts: [] };
  const { measureRemoval } = await import('./measure-removal');
  const { removal, findings } = await measureRemoval(request, job, job.blank, run);
  if (!request.removal) return { findings, artifacts: [] };
  const bytes = new TextEncoder().encode(`${JSON.stringify(removal)}\n`);
  return { removal, findings, artifacts: [{ name: REMOVAL_FILE, bytes }] };
}
