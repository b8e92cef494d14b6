import type { Transaction } from '../database/database';

/** The SHA-256 of each file that some version of a machine, tool table or fixture names. */
export async function libraryFileHashes(tx: Transaction, tenantId: string): Promise<string[]> {
  const rows = await tx.$queryRaw<{ sha256: string }[]>`
    SELECT DISTINCT jsonb_array_elements(files) ->> 'sha256' AS sha256 FROM (
      SELECT files FROM machine_versions WHERE tenant_id = ${tenantId}::uuid
      UNION ALL
      SELECT files FROM library_versions WHERE tenant_id = ${tenantId}::uuid) versions`;
  return rows.map(({ sha256 }) => sha256);
}

/** Until the transaction ends, nobody else gives a library file a row or removes one as an orphan. */
export async function lockLibraryFiles(tx: Transaction, tenantId: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('library files'), hashtext(${tenantId}))`;
}
