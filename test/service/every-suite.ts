import type { Stage } from './stage';
import { accessSuite } from './suites/access';
import { calibrationSuite } from './suites/calibration';
import { changesSuite } from './suites/changes';
import { intakeSuite } from './suites/intake';
import { jobSuite } from './suites/jobs';
import { machineComparisonSuite } from './suites/machine-comparisons';
import { machineSuite } from './suites/machines';
import { outboxSuite } from './suites/outbox';
import { recordsSuite } from './suites/records';
import { recoverySuite } from './suites/recovery';
import { removalSuite } from './suites/removal';
import { schedulingSuite } from './suites/scheduling';
import { secondSideSuite } from './suites/second-side';
import { statisticsSuite } from './suites/statistics';
import { tenancySuite } from './suites/tenancy';
import { uploadSuite } from './suites/uploads';
import { webSuite } from './suites/web';

export function everySuite(stage: Stage) {
  describe('jobs', () => jobSuite(stage));
  describe('uploads', () => uploadSuite(stage));
  describe('machines', () => machineSuite(stage));
  describe('which machines', () => machineComparisonSuite(stage));
  describe('tenants', () => tenancySuite(stage));
  describe('routes with no key', () => webSuite(stage));
  describe('access', () => accessSuite(stage));
  describe('job records', () => recordsSuite(stage));
  describe('statistics and sorting', () => statisticsSuite(stage));
  describe('libraries and batches', () => intakeSuite(stage));
  describe('removal', () => removalSuite(stage));
  describe('second side', () => secondSideSuite(stage));
  describe('stale verdicts and comparisons', () => changesSuite(stage));
  describe('webhooks, mail and tenant data', () => outboxSuite(stage));
  describe('calibration', () => calibrationSuite(stage));
  describe('scheduling', () => schedulingSuite(stage));
  describe('recovery', () => recoverySuite(stage));
}
