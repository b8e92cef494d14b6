import { ENGINE_VERSION } from '@proveout/contracts';
import { type Prisma, PrismaClient } from '../generated/prisma/client';
import { SerialAdapter } from './serial-adapter';

export type Transaction = Prisma.TransactionClient;

/** Owns no table and cannot bypass row-level security, whoever the URL logs in as. */
const APP_ROLE = 'proveout_app';

/** Set in the URL, since `options` given there would override any given beside it. */
function underAppRole(url: string): string {
  const restricted = new URL(url);
  const given = restricted.searchParams.get('options') ?? '';
  restricted.searchParams.set('options', `${given} -c role=${APP_ROLE}`.trim());
  return restricted.href;
}

/** Tables are reached through `withTenant` alone. What crosses tenants is a function in SQL. */
export class Database {
  private readonly prisma: PrismaClient;

  constructor(url: string) {
    this.prisma = new PrismaClient({
      adapter: new SerialAdapter({
        connectionString: underAppRole(url),
        connectionTimeoutMillis: 10_000,
      }),
      transactionOptions: { maxWait: 10_000, timeout: 60_000 },
    });
  }

  /** One transaction, in which only that tenant's rows exist. */
  withTenant<Result>(
    tenantId: string,
    work: (tx: Transaction) => Promise<Result>,
  ): Promise<Result> {
    return this.prisma.$transaction(async (tx) => {
      await tx.$executeRaw`
        SELECT set_config('app.tenant_id', ${tenantId}, true),
          set_config('app.engine', ${ENGINE_VERSION}, true)`;
      return work(tx);
    });
  }

  /** Calls one of the SQL functions that look across tenants. Tables show no rows this way. */
  acrossTenants<Row>(sql: TemplateStringsArray, ...values: unknown[]): Promise<Row[]> {
    return this.prisma.$queryRaw<Row[]>(sql, ...values);
  }

  /** Fails unless Postgres answers, is migrated, and keeps tenants apart on this connection. */
  async check(): Promise<void> {
    const [{ active }] = await this.prisma.$queryRaw<[{ active: boolean }]>`
      SELECT row_security_active('jobs') AS active`;
    if (!active) throw new Error(`The role ${APP_ROLE} bypasses row-level security.`);
  }

  close(): Promise<void> {
    return this.prisma.$disconnect();
  }
}
