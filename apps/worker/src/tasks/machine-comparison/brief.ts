import type { MachineChoice } from '@proveout/contracts';
import { lookUpFile } from '@proveout/klartext';
import {
  type EngineJob,
  type TaskRow,
  type Transaction,
  WITH_EQUIPMENT,
  engineJobOf,
} from '@proveout/platform';
import type { Brief } from '../briefs';

export interface ComparisonInput {
  job: EngineJob;
  candidates: (Required<Pick<EngineJob, 'machine' | 'files'>> & Pick<MachineChoice, 'datum'>)[];
}

/** The job with its own tools and fixtures, and each pinned machine with its meshes. */
export async function comparisonBrief(
  tx: Transaction,
  { tenantId, jobId, request }: TaskRow,
): Promise<Brief<ComparisonInput>> {
  const row = await tx.job.findFirstOrThrow({
    where: { tenantId, id: jobId ?? '' },
    include: WITH_EQUIPMENT,
  });
  const job = engineJobOf({ ...row, machine: null }, lookUpFile);
  const candidates: ComparisonInput['candidates'] = [];
  for (const { machine, version, datum } of JSON.parse(request) as MachineChoice[]) {
    if (version === undefined) {
      candidates.push({ machine, files: job.files, datum });
      continue;
    }
    const stored = await tx.machineVersion.findFirstOrThrow({
      where: { tenantId, machineId: machine, version },
    });
    const equipped = engineJobOf({ ...row, machine: stored }, lookUpFile);
    candidates.push({ machine: equipped.machine ?? machine, files: equipped.files, datum });
  }
  return { input: { job, candidates }, files: candidates.flatMap(({ files }) => files) };
}
