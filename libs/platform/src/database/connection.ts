import { Client, type ClientConfig } from 'pg';
import { Refusal } from '@proveout/contracts';

/**
 * For every connection to Postgres. The settings go into the URL, since pg lets `options` there
 * override any that are given beside it.
 */
export function connectionTo(
  url: string,
  settings: Record<string, string | number> = {},
): ClientConfig {
  const address = new URL(url);
  const flags = Object.entries(settings).map(([name, value]) => `-c ${name}=${value}`);
  const options = [address.searchParams.get('options') ?? '', ...flags].join(' ').trim();
  if (options) address.searchParams.set('options', options);
  return {
    connectionString: address.href,
    // By default pg waits for ever, both for a connection and for a server that has vanished.
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 30_000,
  };
}

/** A session as the tables' owner. Its end frees its locks and rolls back what it left open. */
export async function asOwner<Result>(
  url: string,
  work: (client: Client) => Promise<Result>,
): Promise<Result> {
  const client = new Client(connectionTo(url));
  // A lost connection also rejects the query under way, which is where it is reported.
  client.on('error', () => undefined);
  await client.connect().catch((error: NodeJS.ErrnoException) => {
    throw new Refusal(`Cannot connect to Postgres: ${error.message || error.code}`);
  });
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}
