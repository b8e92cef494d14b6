import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { ObjectStore } from '../objects/object-store';

/** What is backed up. The queue is not: workers fill it from the rows. */
export interface Stores {
  databaseUrl: string;
  objects: ObjectStore;
}

export interface Tally {
  rows: number;
  objects: number;
}

export const BACKUP_FORMAT = 1;

export const manifestSchema = z.object({
  format: z.literal(BACKUP_FORMAT),
  createdAt: z.iso.datetime(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  /** Each after those that it refers to. */
  tables: z.array(z.object({ name: z.string().regex(/^\w+$/), rows: z.int(), sha256: z.string() })),
  objects: z.int(),
});

export type Manifest = z.infer<typeof manifestSchema>;

export const manifestFile = (backup: string): string => join(backup, 'backup.json');

export const tableFile = (backup: string, name: string): string =>
  join(backup, 'tables', `${name}.jsonl`);

export const objectsFolder = (backup: string): string => join(backup, 'objects');

/** Every object is named by its content. Anything else in a store is a draft, or not Proveout's. */
export const sha256InKey = (key: string): string | undefined =>
  /^(?:[\w-]+\/)+([\da-f]{64})$/.exec(key)?.[1];

export async function sha256OfFile(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  return hash.digest('hex');
}

export const tallyOf = ({ tables, objects }: Manifest): Tally => ({
  rows: tables.reduce((sum, { rows }) => sum + rows, 0),
  objects,
});
