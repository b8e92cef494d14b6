-- CreateTable
CREATE TABLE "tasks" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "job_id" UUID,
    "status" "job_status" NOT NULL DEFAULT 'queued',
    "run" INTEGER NOT NULL DEFAULT 0,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "progress" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "request" TEXT NOT NULL,
    "result" TEXT,
    "failure_reason" TEXT,
    "requested_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finished_at" TIMESTAMPTZ(3),

    CONSTRAINT "tasks_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "actual_times" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "job_id" UUID NOT NULL,
    "actual_s" DOUBLE PRECISION NOT NULL,
    "external_id" TEXT,
    "note" TEXT,
    "recorded_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "actual_times_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "calibrations" (
    "tenant_id" UUID NOT NULL,
    "id" UUID NOT NULL,
    "machine_id" UUID NOT NULL,
    "machine_version" INTEGER NOT NULL,
    "accepted_version" INTEGER,

    CONSTRAINT "calibrations_pkey" PRIMARY KEY ("tenant_id","id")
);

-- CreateIndex
CREATE INDEX "tasks_tenant_id_job_id_id_idx" ON "tasks"("tenant_id", "job_id", "id");

-- CreateIndex
CREATE INDEX "tasks_status_id_idx" ON "tasks"("status", "id");

-- CreateIndex
CREATE UNIQUE INDEX "tasks_tenant_id_id_key" ON "tasks"("tenant_id", "id");

-- CreateIndex
CREATE INDEX "actual_times_tenant_id_id_idx" ON "actual_times"("tenant_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "actual_times_tenant_id_job_id_external_id_key" ON "actual_times"("tenant_id", "job_id", "external_id");

-- CreateIndex
CREATE INDEX "calibrations_tenant_id_machine_id_id_idx" ON "calibrations"("tenant_id", "machine_id", "id");

-- AddForeignKey
ALTER TABLE "tasks" ADD CONSTRAINT "tasks_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tasks" ADD CONSTRAINT "tasks_tenant_id_job_id_fkey" FOREIGN KEY ("tenant_id", "job_id") REFERENCES "jobs"("tenant_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "actual_times" ADD CONSTRAINT "actual_times_tenant_id_job_id_fkey" FOREIGN KEY ("tenant_id", "job_id") REFERENCES "jobs"("tenant_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "calibrations" ADD CONSTRAINT "calibrations_tenant_id_id_fkey" FOREIGN KEY ("tenant_id", "id") REFERENCES "tasks"("tenant_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "calibrations" ADD CONSTRAINT "calibrations_tenant_id_machine_id_fkey" FOREIGN KEY ("tenant_id", "machine_id") REFERENCES "machines"("tenant_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

GRANT SELECT, INSERT, UPDATE, DELETE ON tasks TO proveout_app;
GRANT SELECT, INSERT, DELETE ON actual_times TO proveout_app;
GRANT SELECT, INSERT, UPDATE ON calibrations TO proveout_app;

DO $$
DECLARE
    name text;
BEGIN
    FOREACH name IN ARRAY ARRAY['tasks', 'actual_times', 'calibrations'] LOOP
        EXECUTE format('ALTER TABLE %I ENABLE ROW LEVEL SECURITY', name);
        EXECUTE format('CREATE POLICY own_tenant ON %I USING (tenant_id = current_tenant())', name);
    END LOOP;
END $$;

-- Null stands for every tenant.
CREATE FUNCTION first_tasks_in_line(tenant_ids uuid[]) RETURNS TABLE (tenant_id uuid, id uuid)
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = ''
AS $$
    SELECT DISTINCT ON (task.tenant_id) task.tenant_id, task.id
    FROM public.tasks task JOIN public.tenants tenant ON tenant.id = task.tenant_id
    WHERE task.status = 'queued' AND tenant.deleted_at IS NULL
        AND (tenant_ids IS NULL OR tenant.id = ANY (tenant_ids))
    ORDER BY task.tenant_id, task.id
$$;

CREATE FUNCTION running_tasks() RETURNS TABLE (tenant_id uuid, id uuid)
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = ''
AS $$ SELECT tenant_id, id FROM public.tasks WHERE status = 'running' ORDER BY id $$;

REVOKE ALL ON FUNCTION first_tasks_in_line, running_tasks FROM PUBLIC;
GRANT EXECUTE ON FUNCTION first_tasks_in_line, running_tasks TO proveout_app;
