-- Jobs with the same path, machine and external id are runs of one program.
ALTER TABLE "jobs" ADD COLUMN "reason" JSONB,
ADD COLUMN "fault_codes" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN "program_key" UUID GENERATED ALWAYS AS (md5(
    main || E'\n' || coalesce(machine_id::text, machine_name, '') || E'\n' || coalesce(external_id, '')
)::uuid) STORED;

-- Earlier jobs get what a worker now stores. jsonb can hold neither NUL nor half a character.
WITH findings AS (
    SELECT jobs.id, verdict, place, finding, finding->>'code' AS code, finding->>'severity' AS severity
    FROM jobs JOIN reports ON reports.tenant_id = jobs.tenant_id AND job_id = jobs.id,
        jsonb_array_elements(regexp_replace(json, '\\u(0000|d[89a-f][0-9a-f]{2})', '\\ufffd', 'g')::jsonb->'findings')
            WITH ORDINALITY AS listed (finding, place)
    WHERE verdict <> 'pass'
), digests AS (
    SELECT id, array_agg(DISTINCT code) FILTER (WHERE severity <> 'info') AS fault_codes,
        (array_agg(finding ORDER BY severity = 'info', (verdict = 'incomplete') <> (code IN (
            'cutting-data-missing', 'file-missing', 'jump-undecided', 'limit-exceeded', 'probe-missed',
            'stock-unknown', 'stopped-early', 'tool-unknown', 'unsupported'
        )), severity <> 'error', place))[1] AS deciding
    FROM findings GROUP BY id
)
UPDATE jobs SET fault_codes = coalesce(digests.fault_codes, '{}'), reason = jsonb_build_object(
    'code', deciding->'code', 'message', deciding->'message', 'file', deciding->'file', 'block', deciding->'block')
FROM digests WHERE digests.id = jobs.id;

CREATE INDEX "jobs_tenant_id_finished_at_idx" ON "jobs"("tenant_id", "finished_at");
CREATE INDEX "jobs_fault_codes_idx" ON "jobs" USING GIN ("fault_codes");

-- Prisma's schema cannot say the rest. These two serve newest_jobs.
CREATE INDEX jobs_runs_of_program ON jobs (tenant_id, program_key, id)
    WHERE status IN ('queued', 'running', 'done', 'failed');
CREATE INDEX jobs_reruns ON jobs (tenant_id, rerun_of_id) WHERE rerun_of_id IS NOT NULL;

-- Each program's newest job, and whether the program may go to the machine. A sign-off answers for
-- what was found, not for what was not simulated. A cancelled job says nothing about its program.
-- The other statuses are spelt out: under row-level security, Postgres may guess that <> fits no row.
CREATE VIEW newest_jobs WITH (security_invoker) AS
SELECT tenant_id, id, status, verdict, priority, main, external_id, batch_id, machine_id, machine_name, labels,
    signed_off_at, created_at, machining_time_s, fault_codes,
    CASE
        WHEN status IN ('queued', 'running') THEN 'pending'
        WHEN verdict = 'pass' OR (verdict <> 'incomplete' AND signed_off_at IS NOT NULL) THEN 'cleared'
        WHEN verdict = 'warn' THEN 'review'
        ELSE 'blocked'
    END AS standing
FROM jobs AS job
WHERE status IN ('queued', 'running', 'done', 'failed')
    AND NOT EXISTS (SELECT FROM jobs AS later WHERE later.status IN ('queued', 'running', 'done', 'failed')
        AND later.tenant_id = job.tenant_id AND later.program_key = job.program_key AND later.id > job.id)
    AND NOT EXISTS (SELECT FROM jobs AS rerun WHERE rerun.status IN ('queued', 'running', 'done', 'failed')
        AND rerun.tenant_id = job.tenant_id AND rerun.rerun_of_id = job.id);

GRANT SELECT ON newest_jobs TO proveout_app;

-- One for each sort key of find_jobs, with the same expression.
CREATE INDEX jobs_by_main ON jobs (tenant_id, lower(left(main, 250)), id);
CREATE INDEX jobs_by_machine ON jobs (tenant_id, lower(left(coalesce(machine_name, ''), 250)), id);
CREATE INDEX jobs_by_time ON jobs (tenant_id, coalesce(machining_time_s, -1), id);
CREATE INDEX jobs_by_verdict ON jobs (tenant_id,
    (CASE verdict WHEN 'pass' THEN 1 WHEN 'warn' THEN 2 WHEN 'incomplete' THEN 3 WHEN 'fail' THEN 4 ELSE 0 END::float8), id);

DROP FUNCTION find_jobs;

-- Under row-level security Postgres uses no index for an operator that is not marked leakproof,
-- and those for enums, jsonb and ILIKE are not. So this runs as the tables' owner. It takes the
-- tenant from where the policies do, and gives only ids and sort keys; the rows are then read under
-- the policies. Only constants are put into the statement's text. Each call is planned afresh,
-- which drops the conditions whose argument is null.
CREATE FUNCTION find_jobs(
    most int, sort text, after_id uuid, after_key text, of_status job_status, of_verdict verdict,
    of_priority priority, of_external_id text, of_batch uuid, of_machine_id uuid, of_machine_name text,
    with_labels jsonb, signed_off boolean, created_from timestamptz, created_before timestamptz,
    main_like text, with_fault text, of_standing text
) RETURNS TABLE (id uuid, key text)
LANGUAGE plpgsql STABLE SECURITY DEFINER SET search_path = '' SET jit = off
AS $$
DECLARE
    descending boolean := sort LIKE '-%';
    sort_key text;
    key_type text;
BEGIN
    SELECT expression, type INTO STRICT sort_key, key_type FROM (VALUES
        ('createdAt', 'id', 'uuid'),
        ('main', 'lower(left(main, 250))', 'text'),
        ('machine', $key$lower(left(coalesce(machine_name, ''), 250))$key$, 'text'),
        ('machiningTimeS', 'coalesce(machining_time_s, -1)', 'float8'),
        ('verdict', $key$CASE verdict WHEN 'pass' THEN 1 WHEN 'warn' THEN 2 WHEN 'incomplete' THEN 3
            WHEN 'fail' THEN 4 ELSE 0 END::float8$key$, 'float8')
    ) AS keys (name, expression, type) WHERE name = ltrim(sort, '-');

    RETURN QUERY EXECUTE format($query$
        SELECT id, (%1$s)::text AS key FROM public.%5$s
        WHERE tenant_id = $1 %6$s
            AND ($3 IS NULL OR (%1$s, id) %4$s ($4::%2$s, $3))
            AND ($5 IS NULL OR status = $5)
            AND ($6 IS NULL OR verdict = $6)
            AND ($7 IS NULL OR priority = $7)
            AND ($8 IS NULL OR external_id = $8)
            AND ($9 IS NULL OR batch_id = $9)
            AND ($10 IS NULL OR machine_id = $10)
            AND ($11 IS NULL OR machine_name = $11)
            AND ($12 IS NULL OR labels @> $12)
            AND ($13 IS NULL OR (signed_off_at IS NOT NULL) = $13)
            AND ($14 IS NULL OR created_at >= $14)
            AND ($15 IS NULL OR created_at < $15)
            AND ($16 IS NULL OR main ILIKE $16)
            AND ($17 IS NULL OR fault_codes @> ARRAY[$17])
        ORDER BY %1$s %3$s, id %3$s LIMIT $2$query$,
        sort_key, key_type,
        CASE WHEN descending THEN 'DESC' ELSE 'ASC' END,
        CASE WHEN descending THEN '<' ELSE '>' END,
        CASE WHEN of_standing IS NULL THEN 'jobs' ELSE 'newest_jobs' END,
        CASE WHEN of_standing <> 'any' THEN 'AND standing = $18' END)
    USING public.current_tenant(), most, after_id, after_key, of_status, of_verdict, of_priority,
        of_external_id, of_batch, of_machine_id, of_machine_name, with_labels, signed_off,
        created_from, created_before, main_like, with_fault, of_standing;
END
$$;

REVOKE ALL ON FUNCTION find_jobs FROM PUBLIC;
GRANT EXECUTE ON FUNCTION find_jobs TO proveout_app;
