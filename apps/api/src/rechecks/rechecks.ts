import { ConflictException, Inject, Injectable } from '@nestjs/common';
import {
  type Batch,
  type JobOptions,
  type Recheck,
  type RecheckRequest,
  Refusal,
  type Staleness,
} from '@proveout/contracts';
import {
  type Actor,
  type ArtifactRow,
  CONFIG,
  type Config,
  Database,
  type JobRow,
  ObjectStore,
  type Transaction,
  equip,
  newId,
  withScratchFolder,
} from '@proveout/platform';
import { Admission } from '../intake/admission';
import { fetchArtifact } from '../intake/fetch-artifact';
import { fingerprint } from '../intake/idempotency';
import type { JobDraft } from '../intake/job-rows';
import { type Pinning, pinVersions } from '../intake/pin-versions';
import { Quotas } from '../intake/quotas';
import { rerunOptions } from '../intake/rerun-options';
import { countStalePrograms, findStaleJobs } from './stale-programs';

/** One request copies every job's files, so it is bounded as a batch is. */
const MOST_JOBS = 500;
const MOST_UPLOADS_STORED = 10;

type StaleJob = JobRow & { artifacts: ArtifactRow[] };

/** Runs stale jobs again with the newest versions, as one batch. */
@Injectable()
export class Rechecks {
  constructor(
    private readonly database: Database,
    private readonly objects: ObjectStore,
    private readonly admission: Admission,
    private readonly quotas: Quotas,
    @Inject(CONFIG) private readonly config: Config,
  ) {}

  staleness(tenantId: string): Promise<Staleness> {
    return this.database.withTenant(tenantId, countStalePrograms);
  }

  async start(actor: Actor, request: RecheckRequest): Promise<Recheck> {
    const { jobs, total } = await this.choose(actor.tenantId, request);
    const priority = request.priority ?? 'now';
    return withScratchFolder(this.config, async (folder) => {
      const { drafts, skipped } = await this.draft(jobs, { priority }, folder);
      if (drafts.length === 0) {
        throw new ConflictException(`${skipped[0].path} cannot run again. ${skipped[0].reason}`);
      }
      const count = drafts.length;
      const name = `Re-check of ${count} stale program${count === 1 ? '' : 's'}`;
      const submission = {
        actor,
        receipt: { requestSha256: fingerprint(request) },
        options: { priority },
        drafts,
        batch: { id: newId(), name, skipped },
      };
      await this.admission.admit(submission, (tx, id) => refuseTwin(tx, drafts, id));
      return { batchId: submission.batch.id, jobs: count, remaining: total - jobs.length };
    });
  }

  private async choose(
    tenantId: string,
    { because }: RecheckRequest,
  ): Promise<{ jobs: StaleJob[]; total: number }> {
    const { ids, total } = await this.database.withTenant(tenantId, async (tx) => {
      // With none left, one is tried, so that the quota gives its own refusal.
      const most = Math.max(1, Math.min(MOST_JOBS, await this.quotas.jobsLeft(tx, tenantId)));
      return findStaleJobs(tx, because?.toLowerCase(), most);
    });
    const found = await this.database.withTenant(tenantId, (tx) =>
      tx.job.findMany({
        where: { tenantId, id: { in: ids } },
        include: { artifacts: { where: { uploadPath: { not: null } } } },
        orderBy: { id: 'desc' },
      }),
    );
    if (found.length === 0) {
      throw new ConflictException(
        `No program's verdict is stale${because ? ' for that reason' : ''}.`,
      );
    }
    let bytesLeft = MOST_UPLOADS_STORED * this.config.PROVEOUT_MAX_UPLOAD_MB * 2 ** 20;
    const jobs = found.filter(({ artifacts }, index) => {
      for (const { sizeBytes } of artifacts) bytesLeft -= Number(sizeBytes);
      return index === 0 || bytesLeft >= 0;
    });
    return { jobs, total };
  }

  private async draft(
    jobs: readonly StaleJob[],
    changes: JobOptions,
    folder: string,
  ): Promise<{ drafts: JobDraft[]; skipped: Batch['skipped'] }> {
    const drafts: JobDraft[] = [];
    const skipped: Batch['skipped'] = [];
    const pinnings = new Map<string, Pinning>();
    for (const { id, tenantId, main, artifacts, ...job } of jobs) {
      const given = JSON.parse(job.options) as JobOptions;
      const options = rerunOptions(given, { options: changes, latestVersions: true });
      const { machine, toolTable, fixtures, setup, tools } = options;
      const libraries = JSON.stringify([machine, toolTable, fixtures]);
      try {
        const pinning =
          pinnings.get(libraries) ?? (await pinVersions(this.database, tenantId, options));
        pinnings.set(libraries, pinning);
        if (setup?.tools && toolTable) equip(options, pinning.versions, main, []);
        const files = [];
        for (const each of artifacts) files.push(await fetchArtifact(this.objects, each, folder));
        drafts.push({ main, files, setup, tools, repeats: { id, options, pinning } });
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        skipped.push({ path: main, reason: error.message });
      }
    }
    return { drafts, skipped };
  }
}

/** By now this request holds the tally's lock, so it sees the jobs of one that came just before. */
async function refuseTwin(tx: Transaction, drafts: JobDraft[], batchId: string): Promise<true> {
  const twins = await tx.job.count({
    where: {
      rerunOfId: { in: drafts.flatMap(({ repeats }) => repeats?.id ?? []) },
      status: { in: ['queued', 'running', 'done', 'failed'] },
      OR: [{ batchId: null }, { batchId: { not: batchId } }],
    },
  });
  if (twins === 0) return true;
  throw new ConflictException('Another request has just run some of these again. Ask once more.');
}
