import type { Transaction } from '@proveout/platform';

interface Slice {
  where: { tenantId: string; id?: { gt: string } };
  orderBy: { id: 'asc' };
  take: number;
}

export type ReadSlice = (tx: Transaction, slice: Slice) => Promise<{ id: string }[]>;

/** A table that holds a secret names its columns, so that a later one is not exported unasked. */
const columns = <Name extends string>(...names: Name[]): Record<Name | 'id' | 'createdAt', true> =>
  Object.fromEntries(['id', ...names, 'createdAt'].map((name) => [name, true])) as Record<
    Name | 'id' | 'createdAt',
    true
  >;

const WITH_VERSIONS = { include: { versions: { orderBy: { version: 'asc' } } } } as const;

/** By file name. Sessions and unsent mails are left out: they are credentials, or may hold some. */
export const EXPORTED_TABLES: Record<string, ReadSlice> = {
  users: (tx, slice) => tx.user.findMany({ ...slice, select: columns('email', 'name', 'role') }),
  invitations: (tx, slice) =>
    tx.invitation.findMany({ ...slice, select: columns('email', 'role', 'expiresAt') }),
  'api-keys': (tx, slice) =>
    tx.apiKey.findMany({ ...slice, select: columns('name', 'scopes', 'lastUsedAt', 'revokedAt') }),
  webhooks: (tx, slice) =>
    tx.webhook.findMany({ ...slice, select: columns('url', 'eventTypes', 'enabled') }),
  deliveries: (tx, slice) => tx.delivery.findMany(slice),
  machines: (tx, slice) => tx.machine.findMany({ ...slice, ...WITH_VERSIONS }),
  library: (tx, slice) => tx.libraryItem.findMany({ ...slice, ...WITH_VERSIONS }),
  batches: (tx, slice) => tx.batch.findMany(slice),
  jobs: (tx, slice) =>
    tx.job.findMany({ ...slice, include: { artifacts: true, acceptances: true, pins: true } }),
  'actual-times': (tx, slice) => tx.actualTime.findMany(slice),
  tasks: (tx, slice) => tx.task.findMany({ ...slice, include: { calibration: true } }),
  'audit-log': (tx, slice) => tx.auditEntry.findMany(slice),
};
