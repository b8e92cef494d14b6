import type {
  ApiKey,
  AuditEntry,
  Delivery,
  Invitation,
  TenantAccount,
  User,
  Webhook,
} from '@proveout/contracts';
import { queryOptions, type UseQueryOptions } from '@tanstack/react-query';
import { queryClient } from '../api/query-client';
import { logQuery, readAllPages, send } from '../api/records';
import { requestJson } from '../api/request';

const whole = <Item>(path: string): UseQueryOptions<Item[]> => ({
  queryKey: ['settings', path],
  queryFn: () => readAllPages<Item>(path),
});

export const webhookPath = (id: string): string => `/v1/webhooks/${encodeURIComponent(id)}`;

export const settingsQueries = {
  shop: queryOptions({
    queryKey: ['settings', 'shop'],
    queryFn: () => requestJson<TenantAccount>('/v1/tenant'),
  }),
  users: whole<User>('/v1/users'),
  invitations: whole<Invitation>('/v1/invitations'),
  keys: whole<ApiKey>('/v1/api-keys'),
  webhooks: whole<Webhook>('/v1/webhooks'),
  deliveries: (id: string, status: string) =>
    logQuery<Delivery>(['settings', 'deliveries', id], `${webhookPath(id)}/deliveries`, { status }),
  audit: (filter: Record<string, string | undefined>) =>
    logQuery<AuditEntry>(['settings', 'audit'], '/v1/tenant/audit-log', filter),
};

/** Sends a change, and resolves once the page shows it. It may be to the caller's own role. */
export async function change<Reply = void>(
  method: string,
  path: string,
  body?: object,
): Promise<Reply> {
  const reply = await send<Reply>(method, path, body);
  await queryClient.invalidateQueries({ queryKey: ['me'] });
  await queryClient.invalidateQueries({ queryKey: ['settings'] });
  return reply;
}
