import { createHash, randomUUID } from 'node:crypto';
import { readFileSync, readdirSync } from 'node:fs';
import { runMigrations as migrateQueue } from 'bullmq';
import type { Client } from 'pg';
import { Refusal } from '@proveout/contracts';
import { installedPath } from '../installation';
import { asOwner } from './connection';

/** Prisma's own lock and ledger, so that `prisma migrate deploy` agrees with this runner. */
const PRISMA_LOCK = 72_707_369;
const CREATE_LEDGER = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

export interface AppliedMigration {
  name: string;
  checksum: string;
}

interface Migration extends AppliedMigration {
  sql: string;
}

/** Brings the tables and the Postgres queue up to date, and names the migrations that it applied. */
export function migrate(url: string): Promise<string[]> {
  return asOwner(url, async (client) => {
    const names = await applyMissing(client, shippedMigrations());
    await migrateQueue(client);
    return names;
  });
}

/** Brings the tables to the state that they had in a backup, and no further. */
export async function migrateTo(client: Client, level: AppliedMigration[]): Promise<void> {
  const shipped = shippedMigrations();
  refuseForeign('The backup was made', level, shipped);
  const wanted = shipped.filter((migration) => isAmong(level, migration));
  const beyond = (await appliedMigrations(client)).find((row) => !isAmong(wanted, row));
  if (beyond) {
    throw new Refusal(
      `The database is migrated beyond the backup (${beyond.name}). Restore into a new, empty one.`,
    );
  }
  await applyMissing(client, wanted);
}

/** A database that is ahead will do: during an upgrade, the old version runs on the new tables. */
export async function refuseIfBehind(url: string): Promise<void> {
  const applied = await asOwner(url, appliedMigrations);
  const missing = shippedMigrations().find((migration) => !isAmong(applied, migration));
  if (missing) throw new Refusal(`It lacks the migration ${missing.name}.`);
}

export async function appliedMigrations(client: Client): Promise<AppliedMigration[]> {
  const ledger = await client.query("SELECT WHERE to_regclass('_prisma_migrations') IS NOT NULL");
  if (ledger.rowCount === 0) return [];
  const { rows } = await client.query<AppliedMigration>(`
    SELECT migration_name AS name, checksum FROM _prisma_migrations
    WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY migration_name`);
  return rows;
}

const isAmong = (some: AppliedMigration[], { name, checksum }: AppliedMigration): boolean =>
  some.some((other) => other.name === name && other.checksum === checksum);

function refuseForeign(subject: string, applied: AppliedMigration[], known: Migration[]): void {
  const foreign = applied.find((row) => !isAmong(known, row));
  if (!foreign) return;
  throw new Refusal(
    `${subject} by another version of Proveout (${foreign.name}). Run that version or a later one.`,
  );
}

/** The lock lasts as long as the session. */
async function applyMissing(client: Client, wanted: Migration[]): Promise<string[]> {
  await client.query('SELECT pg_advisory_lock($1)', [PRISMA_LOCK]);
  await client.query(CREATE_LEDGER);
  const applied = await appliedMigrations(client);
  refuseForeign('The database was migrated', applied, wanted);
  const pending = wanted.filter((migration) => !isAmong(applied, migration));
  for (const migration of pending) await apply(client, migration);
  return pending.map(({ name }) => name);
}

function shippedMigrations(): Migration[] {
  return readdirSync(installedPath('prisma/migrations'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort()
    .map((name) => {
      const file = installedPath('prisma/migrations', name, 'migration.sql');
      // Git may check files out with CRLF, which Prisma does not count as a change either.
      const sql = readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    });
}

async function apply(client: Client, { name, sql, checksum }: Migration): Promise<void> {
  await client.query('BEGIN');
  await client.query(sql);
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, now(), 1)`,
    [randomUUID(), checksum, name],
  );
  await client.query('COMMIT');
}
