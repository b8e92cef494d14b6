import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Inject, Injectable } from '@nestjs/common';
import { LOG, type Log, MAX_ATTEMPTS, ObjectStore, artifactKey } from '@proveout/platform';
import { objectsOf, orderFor } from '../simulation/order';
import { REPORT_FILE } from '../simulation/protocol';
import { Simulator } from '../simulation/simulator';
import { type Claim, JobLedger } from './job-ledger';
import { recordEnd, recordStart } from './job-metrics';
import { Patience } from './patience';
import { GIVEN_UP, type Hold, type Shift, Shifts } from './shifts';

/** Takes a claimed job to its end. If it throws, the queue tries again later. */
@Injectable()
export class JobRunner {
  constructor(
    private readonly ledger: JobLedger,
    private readonly objects: ObjectStore,
    private readonly simulator: Simulator,
    private readonly shifts: Shifts,
    private readonly patience: Patience,
    @Inject(LOG) private readonly log: Log,
  ) {}

  async run(claim: Claim, shutdown: AbortSignal): Promise<void> {
    if (claim.attempts > MAX_ATTEMPTS) {
      return this.fail(claim, { reason: GIVEN_UP }, shutdown);
    }
    recordStart(claim);
    this.log.info({ attempt: claim.attempts }, 'A job has started');

    const hold: Hold = {
      heartbeat: (progress) => this.ledger.heartbeat(claim, progress),
      handBack: () => this.ledger.handBack(claim),
      onBroken: () => recordEnd(claim, 'interrupted'),
    };
    await this.shifts.work(hold, shutdown, (shift) => this.work(claim, shift));
  }

  private async work(claim: Claim, shift: Shift): Promise<void> {
    const { folder, signal } = shift;
    const ref = { tenantId: claim.tenantId, jobId: claim.id };
    const order = orderFor(claim, folder);
    await shift.fetch(objectsOf(order));

    const outcome = await this.simulator.simulate(order, shift);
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
