import { Injectable } from '@nestjs/common';
import {
  Database,
  type EquippedJob,
  type JobRef,
  type Transaction,
  WITH_EQUIPMENT,
  publishJobEnd,
  scheduleOvernightJobs,
  storableText,
} from '@proveout/platform';
import type { Digest, StoredFile } from '../simulation/protocol';
import { changeSinceEarlierRun } from './result-change';

/** A job as one run of it holds it. A later claim or a cancel makes this one void. */
export type Claim = EquippedJob;

interface Result extends Digest {
  report: string;
  artifacts: StoredFile[];
}

type Change = Parameters<Transaction['job']['updateMany']>[0]['data'];

/** Every change that a worker makes to a job. Each is conditional, so that a job finishes once. */
@Injectable()
export class JobLedger {
  constructor(private readonly database: Database) {}

  /**
   * Null if the job is over, or must wait for the next night. A running job is taken over, as the
   * queue gave up on its worker.
   */
  claim({ tenantId, jobId }: JobRef): Promise<Claim | null> {
    return this.database.withTenant(tenantId, async (tx) => {
      const now = new Date();
      const overnight = await tx.job.count({
        where: { tenantId, id: jobId, status: 'queued', priority: 'overnight' },
      });
      if (overnight > 0 && (await scheduleOvernightJobs(tx, tenantId, now)) > now) return null;
      const { count } = await tx.job.updateMany({
        where: { tenantId, id: jobId, status: { in: ['queued', 'running'] } },
        data: {
          status: 'running',
          run: { increment: 1 },
          attempts: { increment: 1 },
          progress: 0,
          startedAt: now,
        },
      });
      if (count === 0) return null;
      return tx.job.findFirst({
        where: { tenantId, id: jobId },
        include: WITH_EQUIPMENT,
      });
    });
  }

  /** False once the claim is void. */
  heartbeat(claim: Claim, progress: number): Promise<boolean> {
    return this.change(claim, { progress });
  }

  /** For a shutdown, which is no fault of the job's and costs it no attempt. */
  handBack(claim: Claim): Promise<boolean> {
    return this.change(claim, {
      status: 'queued',
      attempts: { decrement: 1 },
      progress: 0,
      startedAt: null,
    });
  }

  fail(claim: Claim, reason: string): Promise<boolean> {
    return this.database.withTenant(claim.tenantId, async (tx) => {
      const failed: Change = {
        status: 'failed',
        failureReason: storableText(reason),
        finishedAt: new Date(),
      };
      if (!(await changeIfHeld(tx, claim, failed))) return false;
      await publishJobEnd(tx, claim, 'failed');
      return true;
    });
  }

  finish(claim: Claim, result: Result): Promise<boolean> {
    const { verdict, machiningTimeS, reason, faultCodes, report, artifacts } = result;
    const ref = { tenantId: claim.tenantId, jobId: claim.id };
    return this.database.withTenant(claim.tenantId, async (tx) => {
      const done: Change = {
        status: 'done',
        progress: 1,
        verdict,
        machiningTimeS,
        reason: reason
          ? { ...reason, message: storableText(reason.message), file: storableText(reason.file) }
          : undefined,
        faultCodes,
        engine: result.engine,
        toolsAsked: result.toolsAsked,
        change: await changeSinceEarlierRun(tx, claim, report),
        finishedAt: new Date(),
      };
      if (!(await changeIfHeld(tx, claim, done))) return false;
      await tx.report.createMany({ data: { ...ref, json: report } });
      await tx.artifact.createMany({ data: artifacts.map((file) => ({ ...ref, ...file })) });
      await publishJobEnd(tx, claim, 'done');
      return true;
    });
  }

  private change(claim: Claim, data: Change): Promise<boolean> {
    return this.database.withTenant(claim.tenantId, (tx) => changeIfHeld(tx, claim, data));
  }
}

async function changeIfHeld(
  tx: Transaction,
  { tenantId, id, run }: Claim,
  data: Change,
): Promise<boolean> {
  const { count } = await tx.job.updateMany({
    where: { tenantId, id, run, status: 'running' },
    data,
  });
  return count > 0;
}
