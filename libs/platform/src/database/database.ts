import { ENGINE_VERSION } from '@proveout/contracts';
import { type Prisma, PrismaClient } from '../generated/prisma/client';
import { connectionTo } from './connection';
import { SerialAdapter } from './serial-adapter';

export type Transaction = Prisma.TransactionClient;

/** Owns no table and cannot bypass row-level security, whoever the URL logs in as. */
const APP_ROLE = 'proveout_app';

const TRANSACTION_LIMIT_MS = 60_000;

/**
 * Prisma's time-out cancels no statement, and ends with its process. So Postgres is given the same
 * limit, or a statement that hangs and a machine that vanishes would each keep their locks.
 */
const SESSION = {
  role: APP_ROLE,
  statement_timeout: TRANSACTION_LIMIT_MS,
  idle_in_transaction_session_timeout: TRANSACTION_LIMIT_MS,
};

/** Tables are reached through `withTenant` alone. What crosses tenants is a function in SQL. */
export class Database {
  private readonly prisma: PrismaClient;

  constructor(url: string) {
    this.prisma = new PrismaClient({
      adapter: new SerialAdapter(connectionTo(url, SESSION)),
      transactionOptions: { maxWait: 10_000, timeout: TRANSACTION_LIMIT_MS },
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
