import { Inject, Injectable } from '@nestjs/common';
import type { Attempt } from '@proveout/contracts';
import {
  CONFIG,
  type Config,
  Database,
  type Prisma,
  type Transaction,
  audit,
  setWebhookEnabled,
} from '@proveout/platform';
import { OVERLOADED, abandonIfSilent, holdBack } from './failing-receiver';
import type { Backlog } from './lanes';
import { post } from './post';
import { retryDelayMs } from './retry-schedule';
import { signedHeaders } from './signature';

interface Receiver {
  tenantId: string;
  webhookId: string;
}

/** Its `dueAt` is the end of the lease, and shows whether the lease is still this worker's. */
type Leased = Prisma.DeliveryGetPayload<{ include: { webhook: true } }>;

const TIMEOUT_MS = 15_000;
const LEASE_MS = 60_000;
const GONE = 410;

const isTaken = ({ status }: Attempt): boolean => status !== null && status >= 200 && status < 300;

/** Each webhook has a lane, so a receiver that hangs holds up nobody else. */
@Injectable()
export class WebhookSender implements Backlog<Receiver> {
  readonly name = 'Sending webhooks';
  readonly pollMs = 500;
  readonly lanesAtOnce = 50;

  constructor(
    private readonly database: Database,
    @Inject(CONFIG) private readonly config: Config,
  ) {}

  findDue(): Promise<Receiver[]> {
    return this.database.acrossTenants`
      SELECT tenant_id AS "tenantId", webhook_id AS "webhookId" FROM webhooks_with_due_deliveries()`;
  }

  async step(receiver: Receiver, stopping: AbortSignal): Promise<boolean> {
    const { tenantId } = receiver;
    const delivery = await this.database.withTenant(tenantId, (tx) => lease(tx, receiver));
    if (!delivery) return false;

    const at = new Date();
    const { retryAfterS, ...answer } = await post({
      url: delivery.webhook.url,
      headers: signedHeaders(delivery, delivery.webhook, at),
      body: delivery.body,
      allowPrivate: this.config.PROVEOUT_ALLOW_PRIVATE_WEBHOOKS,
      timeoutMs: TIMEOUT_MS,
      stopping,
    });
    const attempt = { at: at.toISOString(), durationMs: Date.now() - at.getTime(), ...answer };
    await this.database.withTenant(tenantId, async (tx) => {
      if (stopping.aborted && attempt.status === null) return handBack(tx, delivery);
      await record(tx, delivery, attempt, retryAfterS);
    });
    return isTaken(attempt);
  }
}

async function lease(tx: Transaction, { tenantId, webhookId }: Receiver): Promise<Leased | null> {
  const [due] = await tx.$queryRaw<({ id: string } | undefined)[]>`
    SELECT d.id FROM deliveries d JOIN webhooks w ON w.id = d.webhook_id
    WHERE d.tenant_id = ${tenantId}::uuid AND w.id = ${webhookId}::uuid
      AND w.enabled AND d.due_at <= now()
    ORDER BY d.due_at LIMIT 1 FOR UPDATE OF d SKIP LOCKED`;
  if (!due) return null;
  return tx.delivery.update({
    where: { tenantId, id: due.id },
    data: { dueAt: new Date(Date.now() + LEASE_MS) },
    include: { webhook: true },
  });
}

/** An attempt that a shutdown cut short is not the receiver's failure. */
async function handBack(tx: Transaction, { tenantId, id, dueAt }: Leased): Promise<void> {
  await tx.delivery.updateMany({ where: { tenantId, id, dueAt }, data: { dueAt: new Date() } });
}

async function record(
  tx: Transaction,
  { tenantId, id, dueAt, createdAt, attempts, webhook }: Leased,
  attempt: Attempt,
  retryAfterS: number | undefined,
): Promise<void> {
  // The webhook is locked before its deliveries, here as in the API, so the two cannot deadlock.
  const [current] = await tx.$queryRaw<({ url: string } | undefined)[]>`
    SELECT url FROM webhooks WHERE id = ${webhook.id}::uuid FOR NO KEY UPDATE`;
  await tx.$executeRaw`
    UPDATE deliveries SET attempts = attempts || ${JSON.stringify([attempt])}::jsonb
    WHERE tenant_id = ${tenantId}::uuid AND id = ${id}::uuid`;
  if (isTaken(attempt)) {
    const data = { status: 'delivered', dueAt: null } as const;
    await tx.delivery.updateMany({ where: { tenantId, id }, data });
    return;
  }
  const isUnmoved = current?.url === webhook.url;
  const isGone = attempt.status === GONE && isUnmoved;
  const failures = (attempts as Attempt[]).length + 1;
  const delayMs = isGone ? undefined : retryDelayMs(failures, retryAfterS);
  await tx.delivery.updateMany({
    where: { tenantId, id, dueAt },
    data: delayMs ? { dueAt: new Date(Date.now() + delayMs) } : { status: 'failed', dueAt: null },
  });
  if (isGone && (await setWebhookEnabled(tx, webhook, false))) {
    const service = { tenantId, id: null, name: 'Proveout' };
    await audit(tx, service, 'webhook.disabled', webhook.id, { status: GONE });
  }
  if (!isUnmoved) return;
  if (OVERLOADED.includes(attempt.status)) await holdBack(tx, webhook, retryAfterS);
  if (!delayMs) await abandonIfSilent(tx, webhook, createdAt);
}
