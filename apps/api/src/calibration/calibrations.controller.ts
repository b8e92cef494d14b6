import { Controller, Get, Param, Post } from '@nestjs/common';
import {
  type Calibration,
  type Page,
  type PageQuery,
  calibrationPageSchema,
  calibrationSchema,
  pageQuerySchema,
} from '@proveout/contracts';
import { CalledBy, type Caller, TenantId } from '../access/caller';
import { CheckedQuery, IdOf } from '../http/parameters';
import { Operation } from '../openapi/operation';
import { Calibrations } from './calibrations';

const reply = { Calibration: calibrationSchema };

@Controller('v1/machines/:id/calibrations')
export class CalibrationsController {
  constructor(private readonly calibrations: Calibrations) {}

  @Post()
  @Operation({
    id: 'startCalibration',
    needs: 'libraries',
    summary: "Fit a machine's dynamics and delays to its actual times",
    description: 'Changes nothing. Read the calibration until it is `done`, then accept it or not.',
    path: ['id'],
    status: 202,
    reply,
  })
  start(@CalledBy() caller: Caller, @IdOf('machine') machineId: string): Promise<Calibration> {
    return this.calibrations.start(caller, machineId);
  }

  @Get()
  @Operation({
    id: 'listCalibrations',
    needs: 'read',
    summary: "List a machine's calibrations",
    path: ['id'],
    query: pageQuerySchema,
    reply: { CalibrationPage: calibrationPageSchema },
  })
  list(
    @TenantId() tenantId: string,
    @IdOf('machine') machineId: string,
    @CheckedQuery(pageQuerySchema) query: PageQuery,
  ): Promise<Page<Calibration>> {
    return this.calibrations.list(tenantId, machineId, query);
  }

  @Get(':calibrationId')
  @Operation({
    id: 'getCalibration',
    needs: 'read',
    summary: 'Read a calibration',
    path: ['id', 'calibrationId'],
    reply,
  })
  get(
    @TenantId() tenantId: string,
    @IdOf('machine') machineId: string,
    @Param('calibrationId') id: string,
  ): Promise<Calibration> {
    return this.calibrations.get({ tenantId, machineId, id });
  }

  @Post(':calibrationId/accept')
  @Operation({
    id: 'acceptCalibration',
    needs: 'libraries',
    summary: "Save a calibration's profile as the machine's next version",
    path: ['id', 'calibrationId'],
    reply,
    problems: {
      409: 'It offers no profile, is accepted already, or the profile or a time has changed since.',
    },
  })
  accept(
    @CalledBy() caller: Caller,
    @IdOf('machine') machineId: string,
    @Param('calibrationId') id: string,
  ): Promise<Calibration> {
    return this.calibrations.accept(caller, machineId, id);
  }
}
