import type { Config } from '../config';

/**
 * BullMQ's Postgres backend keeps the outcome of its first connection for good, so a process whose
 * first one fails must not start. Redis is tried again, and may be away at a start.
 */
export async function requireFirstConnection(
  { REDIS_URL }: Config,
  client: { waitUntilReady(): Promise<unknown> },
): Promise<void> {
  if (!REDIS_URL) await client.waitUntilReady();
}
