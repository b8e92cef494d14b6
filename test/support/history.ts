import { randomUUID } from 'node:crypto';
import { ENGINE_VERSION, type JobStatus, type Verdict } from '@proveout/contracts';
import { sql } from './sql';

interface PastJob {
  main: string;
  /** By default now. */
  at?: string;
  status?: JobStatus;
  verdict?: Verdict;
  timeS?: number;
  machine?: string;
  order?: string;
  fault?: string;
  signed?: boolean;
  /** By default this one. */
  engine?: string;
  /** The place in the same list of the job that it repeats. */
  rerunOf?: number;
}

/** Writes finished jobs with no files, for tests that need many or need them in the past. */
export async function recordHistory(
  service: { databaseUrl(): string },
  tenantId: string,
  jobs: PastJob[],
) {
  const times = jobs.map(
    ({ at }, place) => (at ? Date.parse(at) : Date.now() - jobs.length) + place,
  );
  const ids = times.map((timeMs) => {
    const hex = timeMs.toString(16).padStart(12, '0');
    return `${hex.slice(0, 8)}-${hex.slice(8)}-7${randomUUID().slice(15)}`;
  });
  const rows = jobs.map((job, place) => ({
    engine: ENGINE_VERSION,
    ...job,
    id: ids[place],
    at: new Date(times[place]),
    rerunOf: ids[job.rerunOf ?? -1],
    reason: job.fault && {
      code: job.fault,
      message: `<b>${job.fault}</b> here.`,
      file: job.main,
      block: 7,
    },
  }));
  await sql(
    service,
    `INSERT INTO jobs (id, tenant_id, priority, options, request_sha256, main, status, verdict,
       machining_time_s, machine_name, external_id, reason, fault_codes, signed_off_at, rerun_of_id,
       created_at, finished_at, engine)
     SELECT id, $1, 'now', '{}', '', main, coalesce(status, 'done'), verdict, "timeS", machine, "order",
       reason, array_remove(ARRAY[fault], NULL), CASE WHEN signed THEN at END, "rerunOf", at, at, engine
     FROM json_to_recordset($2) AS job (id uuid, at timestamptz, main text, status job_status,
       verdict verdict, "timeS" float8, machine text, "order" text, fault text, reason jsonb,
       signed boolean, "rerunOf" uuid, engine text)`,
    tenantId,
    JSON.stringify(rows),
  );
  return ids;
}
