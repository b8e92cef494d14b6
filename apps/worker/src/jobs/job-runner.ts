import { createWriteStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Inject, Injectable } from '@nestjs/common';
import {
  CONFIG,
  type Config,
  LOG,
  type Log,
  MAX_ATTEMPTS,
  ObjectStore,
  artifactKey,
  withScratchFolder,
} from '@proveout/platform';
import { objectsOf, orderFor } from '../simulation/order';
import { REPORT_FILE } from '../simulation/protocol';
import { Simulator } from '../simulation/simulator';
import { type Claim, JobLedger } from './job-ledger';
import { recordEnd, recordStart } from './job-metrics';
import { Patience } from './patience';

const HEARTBEAT_MS = 500;

/** Takes a claimed job to its end. If it throws, the queue tries again later. */
@Injectable()
export class JobRunner {
  constructor(
    private readonly ledger: JobLedger,
    private readonly objects: ObjectStore,
    private readonly simulator: Simulator,
    private readonly patience: Patience,
    @Inject(CONFIG) private readonly config: Config,
    @Inject(LOG) private readonly log: Log,
  ) {}

  async run(claim: Claim, shutdown: AbortSignal): Promise<void> {
    if (claim.attempts > MAX_ATTEMPTS) {
      const reason = `Given up after ${MAX_ATTEMPTS} attempts: each time, a worker or a store failed.`;
      return this.fail(claim, { reason }, shutdown);
    }
    recordStart(claim);
    this.log.info({ attempt: claim.attempts }, 'A job has started');

    let progress = 0;
    const interruption = new AbortController();
    const interrupt = (): void => interruption.abort();
    const heartbeat = setInterval(() => {
      this.ledger.heartbeat(claim, progress).then(
        (held) => held || interrupt(),
        (err: unknown) => this.log.warn({ err }, 'A heartbeat failed'),
      );
    }, HEARTBEAT_MS);
    shutdown.addEventListener('abort', interrupt);
    try {
      if (shutdown.aborted) interrupt();
      await withScratchFolder(this.config, (folder) =>
        this.work(claim, folder, interruption.signal, (share) => (progress = share)),
      );
    } catch (error) {
      recordEnd(claim, 'interrupted');
      if (!interruption.signal.aborted) throw error;
      if (await this.ledger.handBack(claim)) this.log.info('A job was handed back');
    } finally {
      clearInterval(heartbeat);
      shutdown.removeEventListener('abort', interrupt);
    }
  }

  private async work(
    claim: Claim,
    folder: string,
    signal: AbortSignal,
    onProgress: (share: number) => void,
  ): Promise<void> {
    const ref = { tenantId: claim.tenantId, jobId: claim.id };
    const order = orderFor(claim, folder);
    for (const [sha256, key] of objectsOf(order)) {
      await this.patience.insist(signal, async () => {
        const content = await this.objects.get(key);
        await pipeline(content, createWriteStream(join(folder, sha256)), { signal });
      });
    }

    const outcome = await this.simulator.simulate(order, { signal, onProgress });
    if (outcome.kind === 'failed') return this.fail(claim, outcome, signal);

    for (const { sha256 } of outcome.artifacts) {
      await this.patience.insist(signal, () =>
        this.objects.put(artifactKey(ref, sha256), join(folder, sha256)),
      );
    }
    const result = { ...outcome, report: await readFile(join(folder, REPORT_FILE), 'utf8') };
    if (await this.patience.insist(signal, () => this.ledger.finish(claim, result))) {
      recordEnd(claim, outcome.verdict);
      this.log.info({ verdict: outcome.verdict }, 'A job is done');
    }
  }

  private async fail(
    claim: Claim,
    { reason, stderr }: { reason: string; stderr?: string },
    signal: AbortSignal,
  ): Promise<void> {
    if (await this.patience.insist(signal, () => this.ledger.fail(claim, reason))) {
      recordEnd(claim, 'failed');
      this.log[stderr ? 'error' : 'info']({ reason, stderr }, 'A job could not be judged');
    }
  }
}
