import type { Stage } from '../stage';
import { setBench } from './outbox/bench';
import { housekeepingSuite } from './outbox/housekeeping';
import { mailSuite } from './outbox/mail';
import { tenantDataSuite } from './outbox/tenant-data';
import { webhookSuite } from './outbox/webhooks';

export function outboxSuite(stage: Stage) {
  const bench = setBench(stage);
  describe('webhooks', () => webhookSuite(stage, bench));
  describe('mail', () => mailSuite(stage, bench));
  describe('tenant data', () => tenantDataSuite(bench));
  describe('housekeeping', () => housekeepingSuite(stage, bench));
}
