import { Module } from '@nestjs/common';
import { AccessModule } from '../access/access.module';
import { ComparisonsController } from '../comparisons/comparisons.controller';
import { JobComparisons } from '../comparisons/job-comparisons';
import { JobInputRecords } from '../job-inputs/job-input-records';
import { JobInputsController } from '../job-inputs/job-inputs.controller';
import { JobReports } from '../reports/job-reports';
import { ReportsController } from '../reports/reports.controller';
import { Acceptances } from '../sign-off/acceptances';
import { SignOffController } from '../sign-off/sign-off.controller';
import { VerdictLookUp } from '../verdicts/verdict-look-up';
import { VerdictsController } from '../verdicts/verdicts.controller';
import { JobExport } from './job-export';
import { JobRecords } from './job-records';
import { JobsController } from './jobs.controller';
import { ProgressStreams } from './progress-streams';

@Module({
  imports: [AccessModule],
  controllers: [
    JobsController,
    ComparisonsController,
    JobInputsController,
    ReportsController,
    SignOffController,
    VerdictsController,
  ],
  providers: [
    JobRecords,
    JobComparisons,
    JobExport,
    JobInputRecords,
    ProgressStreams,
    JobReports,
    Acceptances,
    VerdictLookUp,
  ],
  exports: [JobRecords],
})
export class JobsModule {}
