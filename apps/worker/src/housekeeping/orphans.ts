import {
  type Transaction,
  artifactKey,
  libraryFileHashes,
  libraryKey,
  lockLibraryFiles,
  tenantPrefix,
} from '@proveout/platform';
import { type Round, daysAgo } from './round';

/** An object is stored before the row that names it, so a young one may yet get its row. */
const GRACE_DAYS = 1;

/** Only keys of these two shapes are judged. Whatever else lies in the store is left alone. */
const JOB_KEY = /^[^/]+\/jobs\/([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\/[^/]+$/;
const LIBRARY_KEY = /^[^/]+\/library\/[^/]+$/;

/** Removes the objects that a crash has left without a row. */
export async function removeOrphans(round: Round): Promise<void> {
  const { tenantId, objects, transact } = round;
  for await (const page of objects.list(tenantPrefix(tenantId))) {
    const keys = page
      .filter(({ storedAt }) => storedAt < daysAgo(GRACE_DAYS))
      .map(({ key }) => key)
      .filter((key) => JOB_KEY.test(key) || LIBRARY_KEY.test(key));
    if (keys.length === 0) continue;
    const used = await transact((tx) => keysInUse(tx, tenantId, keys));
    for (const key of keys.filter((each) => !used.has(each))) {
      if (LIBRARY_KEY.test(key)) await removeLibraryFile(round, key);
      else await objects.remove(key);
    }
  }
}

/** Unlike a job's key, this one comes back into use with any upload of the same content. */
function removeLibraryFile({ tenantId, objects, transact }: Round, key: string): Promise<void> {
  return transact(async (tx) => {
    await lockLibraryFiles(tx, tenantId);
    if (!(await keysInUse(tx, tenantId, [key])).has(key)) await objects.remove(key);
  });
}

async function keysInUse(tx: Transaction, tenantId: string, keys: string[]): Promise<Set<string>> {
  const jobIds = new Set(keys.flatMap((key) => JOB_KEY.exec(key)?.[1] ?? []));
  const artifacts = await tx.artifact.findMany({
    where: { tenantId, jobId: { in: [...jobIds] } },
    select: { tenantId: true, jobId: true, sha256: true },
  });
  const hasLibraryKeys = keys.some((key) => LIBRARY_KEY.test(key));
  const hashes = hasLibraryKeys ? await libraryFileHashes(tx, tenantId) : [];
  return new Set([
    ...artifacts.map((artifact) => artifactKey(artifact, artifact.sha256)),
    ...hashes.map((sha256) => libraryKey(tenantId, sha256)),
  ]);
}
