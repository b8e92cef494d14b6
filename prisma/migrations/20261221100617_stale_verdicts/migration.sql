-- AlterTable
ALTER TABLE "jobs" ADD COLUMN     "change" TEXT,
ADD COLUMN     "engine" TEXT,
ADD COLUMN     "tools_asked" TEXT[] DEFAULT ARRAY['*', '+']::TEXT[];

-- AlterTable
ALTER TABLE "library_versions" ADD COLUMN     "changed_tools" TEXT[] DEFAULT ARRAY['*']::TEXT[];

-- What each verdict relied on that has a newer version: 'engine', or the id of a machine, fixture or
-- tool table. staleCausesOf has the same rule. The look-ups are scalar, not joins, so that they are made
-- by index and only for the rows and columns that a query needs.
CREATE VIEW dated_jobs WITH (security_invoker) AS
SELECT tenant_id, id, status, verdict, priority, main, external_id, batch_id, machine_id, machine_name, labels,
    signed_off_at, created_at, machining_time_s, fault_codes, program_key,
    CASE WHEN status = 'done' THEN
        array_remove(ARRAY[
            CASE WHEN engine IS DISTINCT FROM current_setting('app.engine', true) THEN 'engine' END,
            (SELECT machine.id::text FROM machines AS machine
                WHERE machine.id = job.machine_id AND machine.latest_version > job.machine_version)
        ], NULL) || ARRAY(
            SELECT pin.item_id::text FROM job_pins AS pin
            WHERE pin.tenant_id = job.tenant_id AND pin.job_id = job.id AND (
                SELECT true FROM library_versions AS later
                WHERE later.tenant_id = pin.tenant_id AND later.item_id = pin.item_id
                    AND later.version > pin.version AND later.changed_tools && job.tools_asked
                LIMIT 1))
    ELSE '{}' END AS stale_because
FROM jobs AS job;

GRANT SELECT ON dated_jobs TO proveout_app;

-- Each program's newest job, and whether the program may go to the machine. A sign-off answers for
-- what was found, not for what was not simulated, nor for what has changed since. A cancelled job says
-- nothing about its program. The other statuses are spelt out: under row-level security, Postgres may
-- guess that <> fits no row.
CREATE OR REPLACE VIEW newest_jobs WITH (security_invoker) AS
SELECT tenant_id, id, status, verdict, priority, main, external_id, batch_id, machine_id, machine_name, labels,
    signed_off_at, created_at, machining_time_s, fault_codes,
    CASE
        WHEN status IN ('queued', 'running') THEN 'pending'
        WHEN (verdict IN ('pass', 'warn') OR (verdict = 'fail' AND signed_off_at IS NOT NULL)) IS NOT TRUE
            THEN 'blocked'
        WHEN stale_because <> '{}' THEN 'stale'
        WHEN verdict = 'warn' AND signed_off_at IS NULL THEN 'review'
        ELSE 'cleared'
    END AS standing,
    stale_because
FROM dated_jobs AS job
WHERE status IN ('queued', 'running', 'done', 'failed')
    AND NOT EXISTS (SELECT FROM jobs AS later WHERE later.status IN ('queued', 'running', 'done', 'failed')
        AND later.tenant_id = job.tenant_id AND later.program_key = job.program_key AND later.id > job.id)
    AND NOT EXISTS (SELECT FROM jobs AS rerun WHERE rerun.status IN ('queued', 'running', 'done', 'failed')
        AND rerun.tenant_id = job.tenant_id AND rerun.rerun_of_id = job.id);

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
    main_like text, with_fault text, of_standing text, of_staleness boolean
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
            AND ($19 IS NULL OR (stale_because <> '{}') = $19)
        ORDER BY %1$s %3$s, id %3$s LIMIT $2$query$,
        sort_key, key_type,
        CASE WHEN descending THEN 'DESC' ELSE 'ASC' END,
        CASE WHEN descending THEN '<' ELSE '>' END,
        CASE WHEN of_standing IS NULL THEN 'dated_jobs' ELSE 'newest_jobs' END,
        CASE WHEN of_standing <> 'any' THEN 'AND standing = $18' END)
    USING public.current_tenant(), most, after_id, after_key, of_status, of_verdict, of_priority,
        of_external_id, of_batch, of_machine_id, of_machine_name, with_labels, signed_off,
        created_from, created_before, main_like, with_fault, of_standing, of_staleness;
END
$$;

REVOKE ALL ON FUNCTION find_jobs FROM PUBLIC;
GRANT EXECUTE ON FUNCTION find_jobs TO proveout_app;
