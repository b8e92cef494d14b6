import { Module } from '@nestjs/common';
import { ShopFigures } from './shop-figures';
import { StatisticsController } from './statistics.controller';

@Module({ controllers: [StatisticsController], providers: [ShopFigures] })
export class StatisticsModule {}
