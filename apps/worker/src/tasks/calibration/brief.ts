import { MOST_CALIBRATION_JOBS, type MachineProfile, type MeasuredRun } from '@proveout/contracts';
import { lookUpFile } from '@proveout/klartext';
import {
  type EngineJob,
  type TaskRow,
  type Transaction,
  WITH_EQUIPMENT,
  engineJobOf,
} from '@proveout/platform';
import type { Brief } from '../briefs';

/** Series production may post thousands, which say little more than the latest do. */
const RUNS_OF_A_JOB = 25;

export interface FitInput {
  profile: MachineProfile;
  jobs: { id: string; name: string; job: EngineJob; runs: MeasuredRun[] }[];
}

/** The machine's most recently timed jobs, whichever of its versions they were proved on. */
export async function calibrationBrief(
  tx: Transaction,
  { tenantId, id }: TaskRow,
): Promise<Brief<FitInput>> {
  const { machineId, machineVersion: version } = await tx.calibration.findFirstOrThrow({
    where: { tenantId, id },
  });
  const machine = await tx.machineVersion.findFirstOrThrow({
    where: { tenantId, machineId, version },
  });
  const timed = await tx.actualTime.groupBy({
    by: ['jobId'],
    where: { tenantId, job: { machineId } },
    orderBy: { _max: { createdAt: 'desc' } },
    take: MOST_CALIBRATION_JOBS,
  });
  const rows = await tx.job.findMany({
    where: { tenantId, id: { in: timed.map(({ jobId }) => jobId) } },
    orderBy: { id: 'asc' },
    include: { ...WITH_EQUIPMENT, actualTimes: { orderBy: { id: 'desc' }, take: RUNS_OF_A_JOB } },
  });
  const jobs = rows.map((row) => ({
    id: row.id,
    name: row.main,
    job: engineJobOf(row, lookUpFile),
    runs: row.actualTimes.map(({ id, actualS }) => ({ id, actualS })).reverse(),
  }));
  return {
    input: { profile: JSON.parse(machine.profile) as MachineProfile, jobs },
    files: jobs.flatMap(({ job }) => job.files),
  };
}
