import { Module } from '@nestjs/common';
import { ActualTimes } from './actual-times';
import { ActualTimesController } from './actual-times.controller';
import { Calibrations } from './calibrations';
import { CalibrationsController } from './calibrations.controller';

@Module({
  controllers: [ActualTimesController, CalibrationsController],
  providers: [ActualTimes, Calibrations],
})
export class CalibrationModule {}
