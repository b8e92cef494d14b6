import type { Job, JobOptions } from '@proveout/contracts';
import { type JobRow, type Prisma, WITH_VERSIONS, staleCausesOf } from '@proveout/platform';
import { classify } from './artifact-names';

export const WITH_ARTIFACTS = {
  include: {
    artifacts: { orderBy: { name: 'asc' } },
    ...WITH_VERSIONS,
  },
} as const;

export function toJobReply(row: Prisma.JobGetPayload<typeof WITH_ARTIFACTS>): Job {
  const { machineId, machineName, machineVersion } = row;
  return {
    id: row.id,
    status: row.status,
    progress: row.progress,
    verdict: row.verdict,
    reason: row.reason as Job['reason'],
    main: row.main,
    machine:
      machineName === null ? null : { id: machineId, name: machineName, version: machineVersion },
    priority: row.priority,
    externalId: row.externalId,
    labels: row.labels as Job['labels'],
    batchId: row.batchId,
    rerunOf: row.rerunOfId,
    stockLeftBy: (JSON.parse(row.options) as JobOptions).setup?.stock?.leftBy ?? null,
    pins: row.pins.map(({ itemId, version, pinned: { name, item } }) => ({
      kind: item.kind === 'fixture' ? 'fixture' : 'tool-table',
      id: itemId,
      name,
      version,
    })),
    engine: row.engine,
    stale: staleCausesOf(row),
    submittedBy: row.submittedBy,
    notBefore: row.notBefore?.toISOString() ?? null,
    signedOff: signOffOf(row),
    machiningTimeS: row.machiningTimeS,
    failureReason: row.failureReason,
    artifacts: row.artifacts.map((artifact) => ({
      name: artifact.name,
      kind: classify(artifact).kind,
      sizeBytes: Number(artifact.sizeBytes),
      sha256: artifact.sha256,
    })),
    createdAt: row.createdAt.toISOString(),
    startedAt: row.startedAt?.toISOString() ?? null,
    finishedAt: row.finishedAt?.toISOString() ?? null,
  };
}

export function signOffOf({ signedOffAt, signedOffBy }: Omit<JobRow, 'options'>): Job['signedOff'] {
  return signedOffAt && { by: signedOffBy ?? '', at: signedOffAt.toISOString() };
}
