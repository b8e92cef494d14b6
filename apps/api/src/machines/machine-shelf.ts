import type { LibraryFile } from '@proveout/contracts';
import { newestFirst } from '../http/paging';
import { type Shelf, type Version, archivedFilter } from '../libraries/library-kind';

const NEWEST_FIRST = { version: 'desc' } as const;

export const MACHINE_SHELF: Shelf = {
  add: (tx, tenantId, id) => tx.machine.createMany({ data: { tenantId, id, latestVersion: 1 } }),

  async advance(tx, tenantId, id) {
    const data = { latestVersion: { increment: 1 } };
    return (await tx.machine.update({ where: { tenantId, id }, data })).latestVersion;
  },

  write: (tx, tenantId, { id, version, document, files }) =>
    tx.machineVersion.createMany({
      data: { tenantId, machineId: id, version, profile: document, files },
    }),

  async versions(tx, tenantId, machineId, { version, take }) {
    const where = { tenantId, machineId, version };
    const rows = await tx.machineVersion.findMany({
      where,
      orderBy: NEWEST_FIRST,
      take,
      include: { machine: true },
    });
    return rows.map((row) => toVersion(row, row.machine));
  },

  async latestOfEach(tx, tenantId, query) {
    const machines = await tx.machine.findMany({
      ...newestFirst({ tenantId, ...archivedFilter(query) }, query),
      include: { versions: { orderBy: NEWEST_FIRST, take: 1 } },
    });
    return machines.map((machine) => toVersion(machine.versions[0], machine));
  },

  setArchivedAt: (tx, tenantId, id, archivedAt) =>
    tx.machine.updateMany({ where: { tenantId, id }, data: { archivedAt } }),
};

type Row = { machineId: string; version: number; profile: string; files: unknown; createdAt: Date };

function toVersion(
  { machineId, version, profile, files, createdAt }: Row,
  { archivedAt }: Pick<Version, 'archivedAt'>,
): Version {
  return {
    id: machineId,
    version,
    document: profile,
    files: files as LibraryFile[],
    createdAt,
    archivedAt,
  };
}
