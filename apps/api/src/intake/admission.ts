import { HttpException, Inject, Injectable } from '@nestjs/common';
import {
  Database,
  JobQueue,
  LOG,
  type Log,
  ObjectStore,
  type Transaction,
  artifactKey,
  audit,
  nextStartOf,
} from '@proveout/platform';
import { EarlierStock } from './earlier-stock';
import { type JobDraft, type JobRows, type Submission, rowsOf } from './job-rows';
import { pinVersions } from './pin-versions';
import { type Demand, Quotas } from './quotas';

const OBJECTS_AT_ONCE = 8;

/** Asking the quota first would cost more than storing so little and taking it back. */
const CHEAP_TO_STORE_BYTES = 2 ** 20;

/** The one way in for jobs: objects first, then the rows in one transaction, then the queue. */
@Injectable()
export class Admission {
  constructor(
    private readonly database: Database,
    private readonly objects: ObjectStore,
    private readonly queue: JobQueue,
    private readonly quotas: Quotas,
    private readonly earlierStock: EarlierStock,
    @Inject(LOG) private readonly log: Log,
  ) {}

  /** Reads the new job or batch with `read`. Gives undefined if its idempotency key is taken. */
  admit<Reply>(
    submission: Submission,
    read: (tx: Transaction, id: string) => Promise<Reply>,
  ): Promise<Reply | undefined> {
    return this.earlierStock.supply(submission, (supplied) => this.take(supplied, read));
  }

  private async take<Reply>(
    submission: Submission,
    read: (tx: Transaction, id: string) => Promise<Reply>,
  ): Promise<Reply | undefined> {
    const { actor, options, drafts, batch } = submission;
    const { tenantId } = actor;
    const pinning = await pinVersions(this.database, tenantId, options);
    const demand = demandOf(drafts);
    if (demand.jobs > 1 || demand.bytes > CHEAP_TO_STORE_BYTES) {
      await this.database.withTenant(tenantId, (tx) => this.quotas.check(tx, tenantId, demand));
    }
    const notBefore =
      options.priority === 'overnight'
        ? await this.database.withTenant(tenantId, (tx) => nextNight(tx, tenantId))
        : undefined;
    const rows = rowsOf(submission, pinning, notBefore);
    const objects = objectsOf(rows);

    await this.store(objects);
    const reply = await this.database
      .withTenant(tenantId, async (tx) =>
        (await this.insert(tx, submission, rows))
          ? read(tx, batch?.id ?? rows[0].job.id)
          : undefined,
      )
      .catch(async (error: unknown) => {
        // After any other failure the commit may have gone through, and the objects must stay.
        if (error instanceof HttpException) await this.discard(objects);
        throw error;
      });
    if (reply) this.enqueue(rows);
    else await this.discard(objects);
    return reply;
  }

  /** Of two requests with one key, the second waits here for the first and then adds nothing. */
  private async insert(tx: Transaction, submission: Submission, rows: JobRows[]): Promise<boolean> {
    const { actor, receipt, options, drafts, batch, rerunOfId } = submission;
    const { tenantId } = actor;
    if (batch) {
      const { externalId, labels } = options;
      const data = { ...batch, ...receipt, tenantId, externalId, labels, submittedBy: actor.name };
      if ((await tx.batch.createMany({ data, skipDuplicates: true })).count === 0) return false;
    }
    const jobs = rows.map(({ job }) => job);
    if ((await tx.job.createMany({ data: jobs, skipDuplicates: true })).count === 0) return false;
    const pins = rows.flatMap((row) => row.pins);
    if (pins.length > 0) await tx.jobPin.createMany({ data: pins });
    if (batch) await audit(tx, actor, 'batch.submitted', batch.id, { jobs: jobs.length });
    else
      await audit(tx, actor, 'job.submitted', jobs[0].id, {
        main: jobs[0].main,
        rerunOf: rerunOfId,
      });
    await this.quotas.charge(tx, tenantId, demandOf(drafts));
    await tx.artifact.createMany({ data: rows.flatMap(({ artifacts }) => artifacts) });
    return true;
  }

  private async store(objects: Map<string, string>): Promise<void> {
    try {
      await inGroups([...objects], ([key, localFile]) => this.objects.put(key, localFile));
    } catch (error) {
      void this.discard(objects);
      throw error;
    }
  }

  private async discard(objects: Map<string, string>): Promise<void> {
    try {
      await inGroups([...objects.keys()], (key) => this.objects.remove(key));
    } catch (err) {
      this.log.warn({ err }, 'The objects of an unused upload stay behind');
    }
  }

  /** Not awaited: a job is safe once its row is, and the reconciler makes up for the queue. */
  private enqueue(rows: JobRows[]): void {
    this.queue
      .add(rows.map(({ job: { tenantId, id, priority } }) => ({ tenantId, jobId: id, priority })))
      .catch((err: unknown) => this.log.warn({ err }, 'Jobs were left to the reconciler'));
  }
}

export function demandOf(drafts: readonly JobDraft[]): Demand {
  const sizes = drafts.flatMap(({ files }) => files.map(({ sizeBytes }) => sizeBytes));
  return { jobs: drafts.length, bytes: sizes.reduce((sum, size) => sum + size, 0) };
}

async function nextNight(tx: Transaction, id: string): Promise<Date> {
  const { timeZone, nightStart, nightEnd } = await tx.tenant.findUniqueOrThrow({ where: { id } });
  return nextStartOf(timeZone, nightStart, nightEnd, new Date());
}

/** The local file for each key. A job has its own copies, so that it can be deleted alone. */
function objectsOf(rows: JobRows[]): Map<string, string> {
  const entries = rows.flatMap(({ job: { tenantId, id }, files }) =>
    files.map(
      (file) => [artifactKey({ tenantId, jobId: id }, file.sha256), file.localFile] as const,
    ),
  );
  return new Map(entries);
}

/** Fails only once nothing is under way any more, so that what was done can be undone. */
async function inGroups<Item>(items: Item[], work: (item: Item) => Promise<void>): Promise<void> {
  for (let start = 0; start < items.length; start += OBJECTS_AT_ONCE) {
    const group = items.slice(start, start + OBJECTS_AT_ONCE).map(work);
    await Promise.allSettled(group);
    await Promise.all(group);
  }
}
