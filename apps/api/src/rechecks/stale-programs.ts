import { ENGINE_VERSION, type Staleness } from '@proveout/contracts';
import type { Transaction } from '@proveout/platform';

/** Hash joins take linear time however wrong the planner's guesses are. */
const planForMany = (tx: Transaction): Promise<unknown> => tx.$executeRaw`
  SELECT set_config('enable_nestloop', 'off', true), set_config('work_mem', '32MB', true),
    set_config('jit', 'off', true)`;

export async function countStalePrograms(tx: Transaction): Promise<Staleness> {
  await planForMany(tx);
  const [staleness] = await tx.$queryRaw<[Staleness]>`
    WITH newest AS MATERIALIZED (SELECT stale_because FROM newest_jobs),
    counts AS (
      SELECT cause, count(*) AS programs FROM newest, unnest(stale_because) AS cause GROUP BY cause
    ), things AS (
      SELECT 'engine' AS kind, NULL::uuid AS id, 'Proveout' AS name, ${ENGINE_VERSION}::text AS "to"
      UNION ALL
      SELECT replace(kind::text, '_', '-'), id, name, version::text
      FROM library_items JOIN library_versions ON item_id = id AND version = latest_version
      UNION ALL
      SELECT 'machine', id, (
        SELECT machine_name FROM jobs WHERE machine_id = machines.id ORDER BY jobs.id DESC LIMIT 1
      ), latest_version::text FROM machines
    ), causes AS (
      SELECT things.*, programs FROM counts JOIN things ON cause = coalesce(id::text, 'engine')
    )
    SELECT (SELECT count(*)::int FROM newest WHERE stale_because <> '{}') AS programs,
      (SELECT coalesce(json_agg(causes ORDER BY programs DESC, name), '[]') FROM causes) AS causes`;
  return staleness;
}

/** The stale ones among the programs' newest jobs, the latest first. */
export async function findStaleJobs(
  tx: Transaction,
  because: string | undefined,
  most: number,
): Promise<{ ids: string[]; total: number }> {
  await planForMany(tx);
  const rows = await tx.$queryRaw<{ id: string; total: number }[]>`
    WITH newest AS MATERIALIZED (SELECT id, stale_because FROM newest_jobs)
    SELECT id, (count(*) OVER ())::int AS total FROM newest
    WHERE coalesce(${because ?? null}::text = ANY (stale_because), stale_because <> '{}')
    ORDER BY id DESC LIMIT ${most}`;
  return { ids: rows.map(({ id }) => id), total: rows.at(0)?.total ?? 0 };
}
