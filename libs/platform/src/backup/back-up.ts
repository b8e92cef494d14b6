import { createWriteStream, existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Client } from 'pg';
import { Refusal } from '@proveout/contracts';
import { asOwner } from '../database/connection';
import { appliedMigrations } from '../database/migrate';
import { libraryKey } from '../libraries/equip';
import { type ObjectStore, artifactKey } from '../objects/object-store';
import {
  BACKUP_FORMAT,
  type Manifest,
  type Stores,
  type Tally,
  manifestFile,
  objectsFolder,
  sha256OfFile,
  tableFile,
  tallyOf,
} from './layout';
import { ObjectCopy } from './object-copy';
import { type Table, listTables, readRows } from './tables';

interface Outcome extends Tally {
  /** The keys that rows name and that could not be copied. */
  lost: string[];
}

/** Changes nothing in the stores, and migrates nothing. The folder appears whole or not at all. */
export async function backUp({ databaseUrl, objects }: Stores, folder: string): Promise<Outcome> {
  if (existsSync(folder)) throw new Refusal(`${folder} exists already. Name a new folder.`);
  await mkdir(dirname(folder), { recursive: true });
  const draft = await mkdtemp(`${folder}.draft-`);
  try {
    const outcome = await asOwner(databaseUrl, (client) => write(client, objects, draft));
    await rename(draft, folder);
    return outcome;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

/**
 * An object is stored before its row and removed after it. So the pass after the snapshot finds all
 * that is new, and the pass before it has saved what is deleted meanwhile.
 */
async function write(client: Client, objects: ObjectStore, folder: string): Promise<Outcome> {
  if ((await appliedMigrations(client)).length === 0) {
    throw new Refusal('The database holds nothing of Proveout. Check DATABASE_URL.');
  }
  // A user whom the policies bind then gets an error, and not a backup with no rows.
  await client.query("SET row_security = off; SET datestyle = 'ISO'; SET extra_float_digits = 1");
  const copy = new ObjectCopy(objects, objectsFolder(folder));
  await copy.catchUp(await tenantIds(client));

  await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  const createdAt = new Date().toISOString();
  const migrations = await appliedMigrations(client);
  await copy.catchUp(await tenantIds(client));
  const tables: Manifest['tables'] = [];
  for (const table of await listTables(client))
    tables.push(await writeTable(client, table, folder));
  const lost = (await namedKeys(client)).filter((key) => !copy.keys.has(key));

  const manifest: Manifest = {
    format: BACKUP_FORMAT,
    createdAt,
    migrations,
    tables,
    objects: copy.keys.size,
  };
  await writeFile(manifestFile(folder), `${JSON.stringify(manifest, null, 2)}\n`, { flush: true });
  return { ...tallyOf(manifest), lost };
}

async function writeTable(
  client: Client,
  table: Table,
  folder: string,
): Promise<Manifest['tables'][number]> {
  const file = tableFile(folder, table.name);
  let rows = 0;
  async function* lines(): AsyncIterable<string> {
    for await (const row of readRows(client, table)) {
      rows++;
      yield `${JSON.stringify(row)}\n`;
    }
  }
  await mkdir(dirname(file), { recursive: true });
  await pipeline(lines, createWriteStream(file, { flush: true }));
  return { name: table.name, rows, sha256: await sha256OfFile(file) };
}

async function tenantIds(client: Client): Promise<string[]> {
  const { rows } = await client.query<{ id: string }>(
    'SELECT id FROM tenants WHERE deleted_at IS NULL',
  );
  return rows.map(({ id }) => id);
}

async function namedKeys(client: Client): Promise<string[]> {
  const { rows } = await client.query<{ tenantId: string; jobId: string | null; sha256: string }>(`
    SELECT tenant_id AS "tenantId", job_id AS "jobId", sha256 FROM (
      SELECT tenant_id, job_id, sha256 FROM artifacts
      UNION SELECT tenant_id, NULL, jsonb_array_elements(files) ->> 'sha256' FROM machine_versions
      UNION SELECT tenant_id, NULL, jsonb_array_elements(files) ->> 'sha256' FROM library_versions
    ) named JOIN tenants ON tenants.id = tenant_id WHERE deleted_at IS NULL`);
  return rows.map(({ tenantId, jobId, sha256 }) =>
    jobId ? artifactKey({ tenantId, jobId }, sha256) : libraryKey(tenantId, sha256),
  );
}
