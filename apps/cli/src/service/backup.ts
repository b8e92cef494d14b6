import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Refusal } from '@proveout/contracts';
import { type Stores, backUp, openObjectStore, restore } from '@proveout/platform';
import { type DataFlag, configOf, withPostgres } from './admin-database';

export async function backUpTo(folder: string, flags: DataFlag): Promise<void> {
  const { DATABASE_URL, PROVEOUT_DATA_DIR } = configOf(flags);
  if (!DATABASE_URL && !existsSync(join(PROVEOUT_DATA_DIR, 'postgres'))) {
    throw new Refusal(`${PROVEOUT_DATA_DIR} is no data folder. Name yours with --data.`);
  }
  const { rows, objects, lost } = await withStores(flags, (stores) =>
    backUp(stores, resolve(folder)),
  );
  console.log(`Backed up ${rows} rows and ${objects} files to ${folder}.`);
  if (lost.length === 0) return;
  console.error(`The backup lacks these files, which are missing or damaged:\n${lost.join('\n')}`);
  process.exitCode = 1;
}

export async function restoreFrom(folder: string, flags: DataFlag): Promise<void> {
  const { rows, objects } = await withStores(flags, (stores) => restore(stores, resolve(folder)));
  console.log(`Restored ${rows} rows and ${objects} files from ${folder}.`);
  console.log('Now run `proveout serve`, or `proveout admin migrate` before an API and workers.');
}

async function withStores<Result>(
  flags: DataFlag,
  work: (stores: Stores) => Promise<Result>,
): Promise<Result> {
  const objects = await openObjectStore(configOf(flags));
  try {
    return await withPostgres(flags, (databaseUrl) => work({ databaseUrl, objects }));
  } catch (error) {
    // A full disk or a folder that is closed to this user is no fault in Proveout.
    throw error instanceof Error && 'syscall' in error ? new Refusal(error.message) : error;
  } finally {
    objects.close();
  }
}
