// Times the job list and the statistics over a long history. Usage: node bench/job-history.mjs
// docs/performance.md describes the method.
import { createRequire } from 'node:module';
import { startInstallation } from './service-load/installation.mjs';

const { ENGINE_VERSION } = createRequire(import.meta.url)('../dist/libs/contracts/src/index.js');

const JOBS = 100_000;
const SAMPLES = 11;

/** A job every five minutes, back from now: 40,000 programs on six machines, one job in five at fault. */
const INSERT_JOBS = `
  INSERT INTO jobs (id, tenant_id, status, priority, main, options, request_sha256, machine_name,
                    verdict, reason, fault_codes, machining_time_s, created_at, finished_at, engine, tools_asked)
  SELECT (lpad(to_hex((extract(epoch FROM at) * 1000)::bigint), 12, '0') || '70008000'
            || left(md5(n::text), 12))::uuid,
         $1, 'done', 'now', 'parts/P' || part || '.H', '{}', '', 'Mill ' || part % 6,
         coalesce((ARRAY['fail', 'warn', 'incomplete'])[fault], 'pass')::verdict,
         CASE WHEN code IS NOT NULL THEN jsonb_build_object(
           'code', code, 'message', repeat('A reason. ', 12), 'file', 'P.H', 'block', 7) END,
         array_remove(ARRAY[code], NULL), abs(hashint4(n)) % 7200, at, at, $3,
         ARRAY['*', 'T' || part % 20]
  FROM generate_series(1, $2::int) n,
    LATERAL (SELECT now() - n * interval '5 minutes' AS at, n % 40000 AS part, n % 15 + 1 AS fault) job,
    LATERAL (SELECT (ARRAY['rapid-into-stock', 'spindle-off', 'tool-undefined'])[fault] AS code) finding`;

/** Every job is pinned to a tool table whose second version changed one of 20 tools. */
const PIN_JOBS = `
  WITH item AS (
    INSERT INTO library_items (id, tenant_id, kind, latest_version)
    VALUES (gen_random_uuid(), $1, 'tool_table', 2) RETURNING id
  ), versions AS (
    INSERT INTO library_versions (tenant_id, item_id, version, name, document, changed_tools)
    SELECT $1, id, version, 'Crib', '{}', '{T1}' FROM item, generate_series(1, 2) version
  )
  INSERT INTO job_pins (tenant_id, job_id, item_id, version) SELECT $1, jobs.id, item.id, 1 FROM jobs, item`;

const SORTS = ['createdAt', 'main', 'verdict', 'machine', 'machiningTimeS'];
const PATHS = [
  ...SORTS.flatMap((key) => [`jobs?sort=${key}`, `jobs?sort=-${key}`]),
  'jobs?search=p1234',
  'jobs?fault=spindle-off',
  'jobs?verdict=fail&sort=main',
  'jobs?standing=blocked',
  'jobs?standing=pending',
  'jobs?standing=cleared&sort=-machiningTimeS',
  ...[7, 30, 366].map((days) => `statistics?days=${days}`),
  'jobs?stale=true',
  'staleness',
  'queue',
];

const { url, sql, tenants, stop } = await startInstallation({ tenants: 1, workers: 0 });

/** @param {string} path */
async function medianMs(path) {
  const headers = { authorization: `Bearer ${tenants[0].apiKey}` };
  const timesMs = [];
  // A list is followed from page to page, so its cursor is timed too.
  for (let cursor = ''; timesMs.length < SAMPLES;) {
    const startMs = performance.now();
    const reply = await fetch(`${url}/v1/${path}${cursor}`, { headers });
    if (!reply.ok) throw new Error(`${path} gave ${reply.status}: ${await reply.text()}`);
    const { nextCursor } = /** @type {{ nextCursor?: string }} */ (await reply.json());
    timesMs.push(performance.now() - startMs);
    cursor = nextCursor ? `&cursor=${nextCursor}` : '';
  }
  return timesMs.sort((a, b) => a - b)[(SAMPLES - 1) / 2];
}

try {
  await sql(INSERT_JOBS, [tenants[0].tenantId, JOBS, ENGINE_VERSION]);
  await sql(PIN_JOBS, [tenants[0].tenantId]);
  await sql('VACUUM ANALYZE');
  for (const path of PATHS) console.log(path.padEnd(46), `${(await medianMs(path)).toFixed(0)} ms`);
} finally {
  await stop();
}
