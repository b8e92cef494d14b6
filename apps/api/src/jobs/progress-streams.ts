import { setTimeout as pause } from 'node:timers/promises';
import { Injectable, type OnModuleDestroy, UnauthorizedException } from '@nestjs/common';
import type { Request, Response } from 'express';
import type { JobProgress } from '@proveout/contracts';
import { Database, type JobRef } from '@proveout/platform';
import { Authenticator } from '../access/authenticator';
import { notFound } from '../http/parameters';

/** As often as a worker writes its progress. */
const POLL_MS = 500;
/** Proxies close a connection that says nothing. */
const LONGEST_SILENCE_MS = 15_000;

const isOver = ({ status }: JobProgress): boolean => status !== 'queued' && status !== 'running';

const eventOf = (job: JobProgress): string =>
  `event: ${isOver(job) ? 'end' : 'progress'}\ndata: ${JSON.stringify(job)}\n\n`;

/** Each event tells the whole state, read from the job's row, so any API process can take over. */
@Injectable()
export class ProgressStreams implements OnModuleDestroy {
  private readonly open = new Set<Response>();
  private stopping = false;

  constructor(
    private readonly database: Database,
    private readonly authenticator: Authenticator,
  ) {}

  onModuleDestroy(): void {
    this.stopping = true;
    for (const response of this.open) response.end();
  }

  async stream(ref: JobRef, response: Response): Promise<void> {
    const job = await this.read(ref);
    if (!job) throw notFound('job', ref.jobId);
    response.writeHead(200, {
      'Content-Type': 'text/event-stream; charset=utf-8',
      // nginx would hold the events back.
      'X-Accel-Buffering': 'no',
      // A connection kept alive after the stream would delay a shutdown.
      Connection: 'close',
    });
    this.open.add(response);
    try {
      await this.follow(ref, job, response);
    } finally {
      this.open.delete(response);
      response.end();
    }
  }

  private async follow(ref: JobRef, first: JobProgress, response: Response): Promise<void> {
    const isHeard = (): boolean => !this.stopping && !response.destroyed;
    let job = first;
    let told = { event: '', atMs: 0 };
    while (isHeard()) {
      const event = eventOf(job);
      if (event !== told.event || Date.now() - told.atMs > LONGEST_SILENCE_MS) {
        if (!(await this.isStillAdmitted(response.req)) || !isHeard()) return;
        response.write(event === told.event ? ':\n\n' : event);
        told = { event, atMs: Date.now() };
      }
      if (isOver(job) || response.req.method === 'HEAD') return;
      await pause(POLL_MS);
      // A job that is deleted before its end is cancelled first.
      if (isHeard()) job = (await this.read(ref)) ?? { ...job, status: 'cancelled' };
    }
  }

  /** Asked before each word, so that a revoked key or an ended session learns nothing more. */
  private async isStillAdmitted(request: Request): Promise<boolean> {
    try {
      return (await this.authenticator.identify(request)).caller.permissions.includes('read');
    } catch (error) {
      if (error instanceof UnauthorizedException) return false;
      throw error;
    }
  }

  private read({ tenantId, jobId }: JobRef): Promise<JobProgress | null> {
    return this.database.withTenant(tenantId, (tx) =>
      tx.job.findFirst({
        where: { tenantId, id: jobId },
        select: { id: true, status: true, progress: true, verdict: true, failureReason: true },
      }),
    );
  }
}
