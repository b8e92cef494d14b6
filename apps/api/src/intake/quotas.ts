import { Inject, Injectable } from '@nestjs/common';
import { CONFIG, type Config, type Transaction } from '@proveout/platform';
import { TooManyRequests } from '../http/too-many-requests';

export interface Demand {
  jobs: number;
  bytes: number;
}

const DAY_MS = 86_400_000;
const BYTES_PER_MB = 2 ** 20;

/** Nobody can tell when room will be made, so a client is asked to look again in an hour. */
const STORAGE_RETRY_S = 3600;

/** A tenant's own limits, else the installation's. A day is one of UTC. */
@Injectable()
export class Quotas {
  constructor(@Inject(CONFIG) private readonly config: Config) {}

  /** Refuses early, before files are stored. Only `charge` holds against requests that race. */
  async check(tx: Transaction, tenantId: string, demand: Demand): Promise<void> {
    await this.enforce(tx, tenantId, demand, (day) => talliedJobs(tx, tenantId, day));
  }

  /** Of today's quota. Infinite if there is none. */
  async jobsLeft(tx: Transaction, tenantId: string): Promise<number> {
    const tenant = await tx.tenant.findUniqueOrThrow({ where: { id: tenantId } });
    const most = tenant.maxJobsPerDay ?? this.config.PROVEOUT_MAX_JOBS_PER_DAY ?? Infinity;
    return Math.max(0, most - (await talliedJobs(tx, tenantId, today())));
  }

  /** Call it before the artifacts are written. The tally's lock makes submissions take turns. */
  async charge(tx: Transaction, tenantId: string, demand: Demand): Promise<void> {
    const [{ jobs }] = await tx.$queryRaw<[{ jobs: number }]>`
      INSERT INTO job_tallies AS tally (tenant_id, day, jobs)
      VALUES (${tenantId}::uuid, ${today()}::date, ${demand.jobs})
      ON CONFLICT (tenant_id) DO UPDATE SET
        jobs = excluded.jobs + CASE WHEN tally.day < excluded.day THEN 0 ELSE tally.jobs END,
        day = greatest(tally.day, excluded.day)
      RETURNING jobs`;
    await this.enforce(tx, tenantId, demand, async () => jobs - demand.jobs);
  }

  private async enforce(
    tx: Transaction,
    tenantId: string,
    { jobs, bytes }: Demand,
    jobsOn: (day: string) => Promise<number>,
  ): Promise<void> {
    const tenant = await tx.tenant.findUniqueOrThrow({ where: { id: tenantId } });
    const mostJobs = tenant.maxJobsPerDay ?? this.config.PROVEOUT_MAX_JOBS_PER_DAY;
    if (jobs > 0 && mostJobs !== undefined) {
      const left = Math.max(0, mostJobs - (await jobsOn(today())));
      if (jobs > left) {
        throw new TooManyRequests(
          `The quota of jobs a day is ${mostJobs}, with ${left} left until 00:00 UTC. This needs ${jobs}.`,
          (DAY_MS - (Date.now() % DAY_MS)) / 1000,
        );
      }
    }
    const mostMb = tenant.maxStorageMb ?? this.config.PROVEOUT_MAX_STORAGE_MB;
    if (mostMb === undefined) return;
    const usedBytes = await storedBytes(tx, tenantId);
    if (usedBytes + bytes > mostMb * BYTES_PER_MB) {
      const inMb = (count: number): string => (count / BYTES_PER_MB).toFixed(2);
      throw new TooManyRequests(
        `The storage quota is ${mostMb} MB, with ${inMb(usedBytes)} in use. This needs ${inMb(bytes)} more: delete old jobs.`,
        STORAGE_RETRY_S,
      );
    }
  }
}

const today = (): string => new Date().toISOString().slice(0, 10);

async function talliedJobs(tx: Transaction, tenantId: string, day: string): Promise<number> {
  return (await tx.jobTally.findFirst({ where: { tenantId, day: new Date(day) } }))?.jobs ?? 0;
}

/** Jobs' uploads and results, and each library file once. */
export async function storedBytes(tx: Transaction, tenantId: string): Promise<number> {
  const [{ bytes }] = await tx.$queryRaw<[{ bytes: number }]>`
    WITH versions AS (
      SELECT files FROM library_versions WHERE tenant_id = ${tenantId}::uuid
      UNION ALL SELECT files FROM machine_versions WHERE tenant_id = ${tenantId}::uuid
    ), library_files AS (
      SELECT DISTINCT file ->> 'sha256', (file ->> 'sizeBytes')::bigint AS size_bytes
      FROM versions, jsonb_array_elements(files) AS file
    )
    SELECT coalesce(sum(size_bytes), 0)::float8 AS bytes FROM (
      SELECT size_bytes FROM artifacts WHERE tenant_id = ${tenantId}::uuid
      UNION ALL SELECT size_bytes FROM library_files
    ) AS stored`;
  return bytes;
}
