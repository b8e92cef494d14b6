import { Module } from '@nestjs/common';
import { IntakeModule } from '../intake/intake.module';
import { Quotas } from '../intake/quotas';
import { BatchChangeRecords } from './batch-changes';
import { Rechecks } from './rechecks';
import { RechecksController } from './rechecks.controller';

@Module({
  imports: [IntakeModule],
  controllers: [RechecksController],
  providers: [BatchChangeRecords, Quotas, Rechecks],
})
export class RechecksModule {}
