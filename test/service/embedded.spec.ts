import { Service } from '../support';
import { everySuite } from './every-suite';
import { SETTINGS, setStage } from './stage';
import { sweepRaceSuite } from './suites/outbox/housekeeping';
import { openApiSuite } from './suites/web';

describe('the embedded set', () => {
  const stage = setStage(() => new Service({ env: SETTINGS }));
  describe('OpenAPI', () => openApiSuite(stage));
  describe('the sweep of orphans', () => sweepRaceSuite(stage));
  everySuite(stage);
});
