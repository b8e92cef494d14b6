import { Module } from '@nestjs/common';
import { HousekeepingModule } from './housekeeping/housekeeping.module';
import { JobLedger } from './jobs/job-ledger';
import { JobProcessor } from './jobs/job.processor';
import { JobRunner } from './jobs/job-runner';
import { Patience } from './jobs/patience';
import { Reconciler } from './jobs/reconciler';
import { Shifts } from './jobs/shifts';
import { OutboxModule } from './outbox/outbox.module';
import { Simulator } from './simulation/simulator';
import { TaskRunner } from './tasks/task-runner';

@Module({
  imports: [HousekeepingModule, OutboxModule],
  providers: [
    JobLedger,
    JobProcessor,
    JobRunner,
    Patience,
    Reconciler,
    Shifts,
    Simulator,
    TaskRunner,
  ],
})
export class WorkerModule {}
