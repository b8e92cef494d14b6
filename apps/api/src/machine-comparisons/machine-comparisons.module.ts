import { Module } from '@nestjs/common';
import { Quotas } from '../intake/quotas';
import { MachineComparisons } from './machine-comparisons';
import { MachineComparisonsController } from './machine-comparisons.controller';

@Module({ controllers: [MachineComparisonsController], providers: [MachineComparisons, Quotas] })
export class MachineComparisonsModule {}
