import { resultChange } from '@proveout/compare';
import type { Report, ResultChange } from '@proveout/contracts';
import type { JobRow, Transaction } from '@proveout/platform';

/** Stored with a re-run in a batch, so that the batch's changes need no report and outlast the old. */
export async function changeSinceEarlierRun(
  tx: Transaction,
  { tenantId, batchId, rerunOfId }: JobRow,
  report: string,
): Promise<string | undefined> {
  if (batchId === null || rerunOfId === null) return undefined;
  const earlier = await tx.job.findFirst({
    where: { tenantId, id: rerunOfId },
    select: { signedOffBy: true, report: true },
  });
  if (!earlier?.report) return undefined;
  const change: ResultChange = {
    ...resultChange(JSON.parse(earlier.report.json) as Report, JSON.parse(report) as Report),
    signedOffBeforeBy: earlier.signedOffBy,
  };
  return JSON.stringify(change);
}
