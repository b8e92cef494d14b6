import { Inject, Injectable } from '@nestjs/common';
import type { EventType, JobEvent } from '@proveout/contracts';
import {
  CONFIG,
  type Config,
  Database,
  type Transaction,
  type VersionedJob,
  WITH_VERSIONS,
  postMail,
  queueDeliveries,
  staleCausesOf,
} from '@proveout/platform';
import { readBatchOutcome } from './batch-outcome';
import type { Backlog } from './lanes';
import { summaryLetter } from './summary-letter';

interface Event {
  tenantId: string;
  type: EventType;
  subjectId: string;
  timestamp: Date;
}

/** Turns each event into deliveries and mails, in the transaction that removes it: exactly once. */
@Injectable()
export class EventRelay implements Backlog<{ tenantId: string }> {
  readonly name = 'Relaying events';
  readonly pollMs = 500;
  readonly lanesAtOnce = 4;

  constructor(
    private readonly database: Database,
    @Inject(CONFIG) private readonly config: Config,
  ) {}

  findDue(): Promise<{ tenantId: string }[]> {
    return this.database.acrossTenants`SELECT tenant_id AS "tenantId" FROM tenants_with_events()`;
  }

  step({ tenantId }: { tenantId: string }): Promise<boolean> {
    return this.database.withTenant(tenantId, async (tx) => {
      const [event] = await tx.$queryRaw<(Event | undefined)[]>`
        DELETE FROM events WHERE id = (
          SELECT id FROM events WHERE tenant_id = ${tenantId}::uuid
          ORDER BY id LIMIT 1 FOR UPDATE SKIP LOCKED)
        RETURNING tenant_id AS "tenantId", type, subject_id AS "subjectId", created_at AS timestamp`;
      if (event) await this.relay(tx, event);
      return event !== undefined;
    });
  }

  /** A job or batch that has been deleted since is not told of. */
  private async relay(tx: Transaction, event: Event): Promise<void> {
    const { tenantId, type, subjectId: id, timestamp } = event;
    const webhooks = await tx.webhook.findMany({
      where: { tenantId, enabled: true, eventTypes: { has: type } },
      select: { tenantId: true, id: true },
    });
    if (type === 'batch.finished') return this.summarise(tx, event, webhooks);
    const job =
      webhooks.length > 0 &&
      (await tx.job.findFirst({ where: { tenantId, id }, include: WITH_VERSIONS }));
    if (job) await queueDeliveries(tx, webhooks, { type, timestamp, data: toJobEvent(job) });
  }

  private async summarise(
    tx: Transaction,
    { tenantId, type, subjectId, timestamp }: Event,
    webhooks: { tenantId: string; id: string }[],
  ): Promise<void> {
    const tenant = await tx.tenant.findUniqueOrThrow({ where: { id: tenantId } });
    if (webhooks.length + tenant.summaryEmails.length === 0) return;
    const data = await readBatchOutcome(tx, tenant, subjectId);
    if (!data) return;
    await queueDeliveries(tx, webhooks, { type, timestamp, data });
    const letter = summaryLetter(data, this.config.PROVEOUT_PUBLIC_URL);
    for (const recipient of tenant.summaryEmails) {
      await postMail(tx, tenantId, { recipient, ...letter });
    }
  }
}

function toJobEvent(job: VersionedJob): JobEvent {
  const { machineId, machineName, machineVersion } = job;
  return {
    id: job.id,
    status: job.status,
    verdict: job.verdict,
    main: job.main,
    mainSha256: job.mainSha256,
    machine:
      machineName === null ? null : { id: machineId, name: machineName, version: machineVersion },
    externalId: job.externalId,
    labels: job.labels as JobEvent['labels'],
    batchId: job.batchId,
    signedOff: job.signedOffAt && { by: job.signedOffBy ?? '', at: job.signedOffAt.toISOString() },
    stale: staleCausesOf(job),
    machiningTimeS: job.machiningTimeS,
    failureReason: job.failureReason,
    finishedAt: job.finishedAt?.toISOString() ?? null,
  };
}
