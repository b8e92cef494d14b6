import type { LibraryFile } from '@proveout/contracts';
import { newestFirst } from '../http/paging';
import { type Shelf, type Version, archivedFilter } from './library-kind';

const NEWEST_FIRST = { version: 'desc' } as const;

/** Tool tables and fixtures share their tables. */
export function itemShelf(kind: 'tool_table' | 'fixture'): Shelf {
  return {
    add: (tx, tenantId, id) =>
      tx.libraryItem.createMany({ data: { tenantId, id, kind, latestVersion: 1 } }),

    async advance(tx, tenantId, id) {
      const data = { latestVersion: { increment: 1 } };
      return (await tx.libraryItem.update({ where: { tenantId, id }, data })).latestVersion;
    },

    write: (tx, tenantId, { id, name = '', ...draft }) =>
      tx.libraryVersion.createMany({ data: { tenantId, itemId: id, name, ...draft } }),

    async versions(tx, tenantId, itemId, { version, take }) {
      const where = { tenantId, itemId, version, item: { kind } };
      const rows = await tx.libraryVersion.findMany({
        where,
        orderBy: NEWEST_FIRST,
        take,
        include: { item: true },
      });
      return rows.map((row) => toVersion(row, row.item));
    },

    async latestOfEach(tx, tenantId, query) {
      const items = await tx.libraryItem.findMany({
        ...newestFirst({ tenantId, kind, ...archivedFilter(query) }, query),
        include: { versions: { orderBy: NEWEST_FIRST, take: 1 } },
      });
      return items.map((item) => toVersion(item.versions[0], item));
    },

    setArchivedAt: (tx, tenantId, id, archivedAt) =>
      tx.libraryItem.updateMany({ where: { tenantId, id }, data: { archivedAt } }),
  };
}

type Row = Omit<Version, 'id' | 'files'> & { itemId: string; files: unknown };

function toVersion(
  { itemId, version, document, files, createdAt }: Row,
  { archivedAt }: Pick<Version, 'archivedAt'>,
): Version {
  return { id: itemId, version, document, files: files as LibraryFile[], createdAt, archivedAt };
}
