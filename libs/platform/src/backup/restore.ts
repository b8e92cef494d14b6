import { createReadStream, existsSync } from 'node:fs';
import { readFile, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Client } from 'pg';
import { Refusal, parseOrRefuse } from '@proveout/contracts';
import { asOwner } from '../database/connection';
import { appliedMigrations, migrateTo } from '../database/migrate';
import { FolderStore } from '../objects/folder-store';
import {
  type Manifest,
  type Stores,
  type Tally,
  manifestFile,
  manifestSchema,
  objectsFolder,
  sha256InKey,
  sha256OfFile,
  tableFile,
  tallyOf,
} from './layout';
import { forEachObject } from './object-copy';
import { insertRows } from './tables';

/**
 * Leaves the database as the version that made the backup had it. The rows come last, in one
 * transaction, so a restore that is cut off can be run again.
 */
export async function restore({ databaseUrl, objects }: Stores, folder: string): Promise<Tally> {
  const manifest = await readManifest(folder);
  await asOwner(databaseUrl, async (client) => {
    await refuseIfInUse(client);
    await refuseIfDamaged(folder, manifest);
    await migrateTo(client, manifest.migrations);
    await forEachFile(folder, (key, file) => objects.put(key, file));
    await client.query('BEGIN');
    for (const { name } of manifest.tables) {
      await insertRows(client, name, linesOf(tableFile(folder, name)));
    }
    await client.query('COMMIT');
  });
  return tallyOf(manifest);
}

async function readManifest(folder: string): Promise<Manifest> {
  const file = manifestFile(folder);
  if (!existsSync(file)) throw new Refusal(`${folder} is no backup: it has no backup.json.`);
  try {
    return parseOrRefuse(manifestSchema, JSON.parse(await readFile(file, 'utf8')), file);
  } catch (error) {
    throw error instanceof SyntaxError ? damaged(file) : error;
  }
}

async function refuseIfInUse(client: Client): Promise<void> {
  if ((await appliedMigrations(client)).length === 0) return;
  if ((await client.query('SELECT FROM tenants LIMIT 1')).rowCount === 0) return;
  throw new Refusal(
    'The database has tenants. Restore into a new data folder or an empty database.',
  );
}

const damaged = (file: string): Refusal => new Refusal(`${file} is damaged. Nothing was restored.`);

async function refuseIfDamaged(folder: string, manifest: Manifest): Promise<void> {
  for (const { name, sha256 } of manifest.tables) {
    const file = tableFile(folder, name);
    if ((await sha256OfFile(file)) !== sha256) throw damaged(file);
  }
  let found = 0;
  await forEachFile(folder, async (key, file) => {
    if ((await sha256OfFile(file)) !== sha256InKey(key)) throw damaged(file);
    found++;
  });
  if (found < manifest.objects) {
    throw new Refusal(
      `${objectsFolder(folder)} has ${found} of ${manifest.objects} files. Nothing was restored.`,
    );
  }
}

async function forEachFile(
  folder: string,
  work: (key: string, file: string) => Promise<void>,
): Promise<void> {
  const root = objectsFolder(folder);
  const entries = existsSync(root) ? await readdir(root, { withFileTypes: true }) : [];
  const tenantIds = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  await forEachObject(new FolderStore(root), tenantIds, (key) => work(key, join(root, key)));
}

/** Not readline, which in later versions of Node also breaks a line at U+2028 within a user's text. */
async function* linesOf(file: string): AsyncIterable<string> {
  let begun = '';
  for await (const chunk of createReadStream(file, 'utf8')) {
    const [first, ...rest] = (chunk as string).split('\n');
    const lines = [begun + first, ...rest];
    begun = lines.pop() ?? '';
    yield* lines;
  }
}
