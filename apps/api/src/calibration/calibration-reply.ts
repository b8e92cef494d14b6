import type { Calibration, Fit } from '@proveout/contracts';
import type { Prisma, Transaction } from '@proveout/platform';
import { taskReply } from '../http/task-reply';

export const WITH_TASK = { task: true, machine: true } as const;

export type CalibrationRow = Prisma.CalibrationGetPayload<{ include: typeof WITH_TASK }>;

export async function calibrationReply(tx: Transaction, row: CalibrationRow): Promise<Calibration> {
  const { task, machineId, machineVersion, acceptedVersion } = row;
  const fit = task.result === null ? null : (JSON.parse(task.result) as Fit);
  const obstacle = await obstacleTo(tx, row, fit);
  return { ...taskReply(task), machineId, machineVersion, fit, acceptedVersion, obstacle };
}

async function obstacleTo(
  tx: Transaction,
  row: CalibrationRow,
  fit: Fit | null,
): Promise<string | null> {
  const { tenantId, task, machine, machineVersion, acceptedVersion } = row;
  if (acceptedVersion !== null) return `It has been accepted, as version ${acceptedVersion}.`;
  if (!fit) return `The fit has no result: its status is ${task.status}.`;
  if (!fit.profile) return `The fit offers no profile. ${fit.summary}`;
  if (machine.latestVersion !== machineVersion) {
    return `The profile has changed since this fit, from version ${machineVersion} to ${machine.latestVersion}. Fit again.`;
  }
  const ids = fit.runs.filter(({ outlier }) => !outlier).map(({ id }) => id);
  const standing = await tx.actualTime.count({ where: { tenantId, id: { in: ids } } });
  return standing < ids.length
    ? 'A time that this fit rests on has been withdrawn. Fit again.'
    : null;
}
