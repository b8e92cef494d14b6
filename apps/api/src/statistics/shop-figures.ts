import { Injectable } from '@nestjs/common';
import type { Queue, Statistics, StatisticsQuery } from '@proveout/contracts';
import { Database } from '@proveout/platform';
import { csvHeading, csvRows } from '../http/csv';
import { lastNightFrom, periodOf } from './period';
import { type Cell, byDay, byMachine, countPrograms, tallyOf } from './tallies';

const COLUMNS: (keyof Cell)[] = ['day', 'machine', 'standing', 'programs', 'machiningTimeS'];

type QueueRow = Omit<Queue, 'nextStartAt'> & { nextStartAt: Date | null };

/** A tenant's jobs in sum. No report is read: the worker stores what is needed with each job. */
@Injectable()
export class ShopFigures {
  constructor(private readonly database: Database) {}

  async statistics(tenantId: string, query: StatisticsQuery): Promise<Statistics> {
    return (await this.count(tenantId, query)).statistics;
  }

  async csv(tenantId: string, query: StatisticsQuery): Promise<string> {
    return csvHeading(COLUMNS) + csvRows(COLUMNS, (await this.count(tenantId, query)).cells);
  }

  /** What workers change shows in the unfinished jobs, and what people change in the audit log. */
  async queue(tenantId: string): Promise<Queue> {
    const [row] = await this.database.withTenant(
      tenantId,
      (tx) => tx.$queryRaw<[QueueRow]>`
        SELECT count(*) FILTER (WHERE status = 'running')::int AS running,
          count(*) FILTER (WHERE status = 'queued' AND NOT held)::int AS queued,
          count(*) FILTER (WHERE held)::int AS overnight,
          min(not_before) FILTER (WHERE held) AS "nextStartAt",
          md5(concat_ws(' ',
            sum(hashtext(id || ' ' || status)),
            (SELECT id FROM jobs ORDER BY id DESC LIMIT 1),
            (SELECT max(finished_at) FROM jobs),
            (SELECT id FROM audit_entries ORDER BY id DESC LIMIT 1))) AS revision
        FROM jobs, LATERAL (SELECT (status = 'queued' AND not_before > now()) IS TRUE AS held) AS waiting
        WHERE finished_at IS NULL`,
    );
    return { ...row, nextStartAt: row.nextStartAt?.toISOString() ?? null };
  }

  private count(
    tenantId: string,
    query: StatisticsQuery,
  ): Promise<{ statistics: Statistics; cells: Cell[] }> {
    return this.database.withTenant(tenantId, async (tx) => {
      const now = new Date();
      const tenant = await tx.tenant.findUniqueOrThrow({ where: { id: tenantId } });
      const { days, bounds } = periodOf(query, tenant.timeZone, now);
      const { cells, faults } = await countPrograms(tx, { days, bounds });
      const statistics = {
        timeZone: tenant.timeZone,
        from: days[0],
        to: days[days.length - 1],
        createdFrom: bounds[0].toISOString(),
        createdBefore: bounds[days.length].toISOString(),
        lastNightFrom: lastNightFrom(tenant, now).toISOString(),
        total: tallyOf(cells),
        days: byDay(cells, days),
        machines: byMachine(cells),
        faults,
      };
      return { statistics, cells };
    });
  }
}
