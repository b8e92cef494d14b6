import { type Transaction, audit, postMail, setWebhookEnabled } from '@proveout/platform';
import { retryDelayMs } from './retry-schedule';

interface Webhook {
  tenantId: string;
  id: string;
  url: string;
}

/** The replies after which Standard Webhooks asks a sender to slow down. */
export const OVERLOADED: readonly (number | null)[] = [429, 502, 504];

/** A delivery's ten attempts take longer, unless somebody hurries them by hand. */
const SILENCE_MS = 3 * 86_400_000;

/** The receiver's other deliveries wait too, instead of each spending an attempt on it. */
export async function holdBack(
  tx: Transaction,
  { tenantId, id }: Webhook,
  retryAfterS?: number,
): Promise<void> {
  await tx.delivery.updateMany({
    where: { tenantId, webhookId: id, dueAt: { lte: new Date() } },
    data: { dueAt: new Date(Date.now() + (retryDelayMs(1, retryAfterS) ?? 0)) },
  });
}

/** Switches the webhook off and tells the admins, unless something has reached it since then. */
export async function abandonIfSilent(
  tx: Transaction,
  webhook: Webhook,
  since: Date,
): Promise<void> {
  const { tenantId, id, url } = webhook;
  if (Date.now() - since.getTime() < SILENCE_MS) return;
  const taken = await tx.delivery.findFirst({
    where: { tenantId, webhookId: id, status: 'delivered', createdAt: { gte: since } },
    select: { id: true },
  });
  if (taken || !(await setWebhookEnabled(tx, webhook, false))) return;
  await audit(tx, { tenantId, id: null, name: 'Proveout' }, 'webhook.abandoned', id);
  const letter = {
    subject: 'Proveout has switched off a webhook',
    text:
      `The webhook to ${new URL(url).origin} has taken no delivery for three days, and is now off.\n` +
      'Mend the receiver, then switch the webhook on again in the settings.\n',
  };
  for (const { email } of await tx.user.findMany({ where: { tenantId, role: 'admin' } })) {
    await postMail(tx, tenantId, { recipient: email, ...letter });
  }
}
