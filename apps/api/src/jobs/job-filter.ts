import type { JobQuery, Page } from '@proveout/contracts';
import type { Transaction } from '@proveout/platform';
import { isId } from '../http/parameters';
import { type Place, readCursor, writeCursor } from './job-cursor';

/** The SQL function says why this is not an ordinary query. */
export async function findJobIds(tx: Transaction, query: JobQuery): Promise<Page<string>> {
  const { machine, label, search, createdFrom, createdBefore, sort, limit } = query;
  const after = query.cursor === undefined ? undefined : readCursor(sort, query.cursor);
  const labels = label?.map((text) => text.split(/:(.*)/s, 2));
  const wanted = labels && Object.fromEntries(labels);
  // No job has two values under one name.
  if (labels?.some(([name, value]) => wanted[name] !== value))
    return { data: [], nextCursor: null };

  const rows = await tx.$queryRaw<Place[]>`
    SELECT id, key FROM find_jobs(
      most => ${limit + 1}::int,
      sort => ${sort}::text,
      after_id => ${after?.id ?? null}::uuid,
      after_key => ${after?.key ?? null}::text,
      of_standing => ${query.standing ?? null}::text,
      with_fault => ${query.fault ?? null}::text,
      of_status => ${query.status ?? null}::job_status,
      of_verdict => ${query.verdict ?? null}::verdict,
      of_priority => ${query.priority ?? null}::priority,
      of_external_id => ${query.externalId ?? null}::text,
      of_batch => ${query.batchId ?? null}::uuid,
      of_machine_id => ${machine && isId(machine) ? machine : null}::uuid,
      of_machine_name => ${machine && !isId(machine) ? machine : null}::text,
      with_labels => ${wanted ? JSON.stringify(wanted) : null}::jsonb,
      signed_off => ${query.signedOff ? query.signedOff === 'true' : null}::boolean,
      of_staleness => ${query.stale ? query.stale === 'true' : null}::boolean,
      created_from => to_timestamp(${epochS(createdFrom)}::float8),
      created_before => to_timestamp(${epochS(createdBefore)}::float8),
      main_like => ${search ? `%${search.replace(/[\\%_]/g, '\\$&')}%` : null}::text
    )`;
  return {
    data: rows.slice(0, limit).map(({ id }) => id),
    nextCursor: rows.length > limit ? writeCursor(sort, rows[limit - 1]) : null,
  };
}

/** A job that was deleted meanwhile is left out. */
export function inOrderOf<Row extends { id: string }>(ids: string[], rows: Row[]): Row[] {
  const byId = new Map(rows.map((row) => [row.id, row]));
  return ids.flatMap((id) => byId.get(id) ?? []);
}

const epochS = (instant?: string): number | null => (instant ? Date.parse(instant) / 1000 : null);
