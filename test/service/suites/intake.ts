import type { Stage } from '../stage';
import { batchTests } from './intake/batches';
import { inputTests } from './intake/inputs';
import { libraryTests } from './intake/libraries';
import { quotaTests } from './intake/quotas';
import { submitTests } from './intake/submit';
import { openWorkshop } from './intake/workshop';

export function intakeSuite(stage: Stage) {
  const workshop = openWorkshop(stage);
  libraryTests(workshop);
  inputTests(workshop);
  batchTests(workshop);
  submitTests(workshop);
  quotaTests(workshop);
}
