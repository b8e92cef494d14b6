import { Module } from '@nestjs/common';
import { APP_FILTER } from '@nestjs/core';
import { AccessModule } from './access/access.module';
import { BatchesModule } from './batches/batches.module';
import { CalibrationModule } from './calibration/calibration.module';
import { HealthModule } from './health/health.module';
import { ProblemFilter } from './http/problem.filter';
import { IntakeModule } from './intake/intake.module';
import { JobsModule } from './jobs/jobs.module';
import { LibrariesModule } from './libraries/libraries.module';
import { MachineComparisonsModule } from './machine-comparisons/machine-comparisons.module';
import { MachinesModule } from './machines/machines.module';
import { RechecksModule } from './rechecks/rechecks.module';
import { StatisticsModule } from './statistics/statistics.module';
import { TenantModule } from './tenant/tenant.module';
import { WebhooksModule } from './webhooks/webhooks.module';

@Module({
  imports: [
    AccessModule,
    BatchesModule,
    CalibrationModule,
    HealthModule,
    IntakeModule,
    JobsModule,
    LibrariesModule,
    MachineComparisonsModule,
    MachinesModule,
    RechecksModule,
    StatisticsModule,
    TenantModule,
    WebhooksModule,
  ],
  providers: [{ provide: APP_FILTER, useClass: ProblemFilter }],
})
export class ApiModule {}
