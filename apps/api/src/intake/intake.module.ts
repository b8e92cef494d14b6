import { Module } from '@nestjs/common';
import { Admission } from './admission';
import { EarlierStock } from './earlier-stock';
import { IntakeController } from './intake.controller';
import { JobIntake } from './job-intake';
import { Quotas } from './quotas';

@Module({
  controllers: [IntakeController],
  providers: [Admission, EarlierStock, JobIntake, Quotas],
  exports: [Admission],
})
export class IntakeModule {}
