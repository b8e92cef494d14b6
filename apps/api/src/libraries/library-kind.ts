import type { z } from 'zod';
import type { LibraryFile, LibraryQuery } from '@proveout/contracts';
import type { Transaction } from '@proveout/platform';
import type { NamedSchema } from '../openapi/schemas';
import type { UploadedFile } from '../uploads/spool';

export interface Version {
  id: string;
  version: number;
  document: string;
  files: LibraryFile[];
  createdAt: Date;
  /** Of the whole item, and so the same for each of its versions. */
  archivedAt?: Date | null;
}

export type VersionDraft = Omit<Version, 'createdAt'> & { name?: string; changedTools?: string[] };

export interface VersionRange {
  version?: number | { lt: number };
  take: number;
}

/** The rows of one kind of library. Whatever it lists comes newest first. */
export interface Shelf {
  add(tx: Transaction, tenantId: string, id: string): Promise<unknown>;
  /** Takes the next number. The row's lock gives revisions that arrive together one each. */
  advance(tx: Transaction, tenantId: string, id: string): Promise<number>;
  write(tx: Transaction, tenantId: string, draft: VersionDraft): Promise<unknown>;
  versions(tx: Transaction, tenantId: string, id: string, range: VersionRange): Promise<Version[]>;
  latestOfEach(tx: Transaction, tenantId: string, query: LibraryQuery): Promise<Version[]>;
  setArchivedAt(tx: Transaction, tenantId: string, id: string, at: Date | null): Promise<unknown>;
}

export const archivedFilter = ({
  archived,
}: LibraryQuery): { archivedAt: { not: null } | null } => ({
  archivedAt: archived === 'true' ? { not: null } : null,
});

/** What a request brings for a new version. */
export interface Revision {
  /** Undefined for a form that has only files. */
  fields?: Record<string, unknown>;
  uploads: readonly UploadedFile[];
  previous?: Version;
  /** The content of a file of the version before. */
  readStored: (file: LibraryFile) => Promise<Uint8Array>;
}

/** A file from the version before is in the store already, and has no local copy. */
export type VersionFile = LibraryFile & { localFile?: string };

export interface Composed {
  document: { name?: string };
  files: VersionFile[];
  /** The `toolKeys` that differ from the version before. Without them, every job is affected. */
  changedTools?: string[];
}

/** All that tells machines, tool tables and fixtures apart. */
export interface LibraryKind {
  /** As in a sentence: `tool table`. */
  readonly thing: string;
  /** As in the names of operations and schemas: `ToolTable`. */
  readonly title: string;
  readonly route: string;
  readonly schemas: { body: NamedSchema; reply: z.ZodType; page: z.ZodType };
  readonly shelf: Shelf;
  /** Whether a reply with no files leaves the list out. */
  readonly omitsEmptyFiles?: boolean;
  /** Checks a revision, and gives the document to keep with the files that it names. */
  compose(revision: Revision): Promise<Composed>;
}

/** A form with only files renews those, and keeps the document as it was. */
export function fieldsOf({ fields, previous }: Revision): Record<string, unknown> | undefined {
  return fields ?? (previous && (JSON.parse(previous.document) as Record<string, unknown>));
}
