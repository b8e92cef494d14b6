import { showCalibration } from './calibration';
import { showChanges } from './changes';
import { DemoClient } from './client';
import { showFirstJobs } from './first-jobs';
import { showFleet } from './fleet';
import { showMorning } from './morning';
import { showTwoSides } from './two-sides';

export { createDemoShop, DEMO_SHOP_ID, type DemoShop } from './shop';

const AT_ONCE = [showFirstJobs, showChanges, showMorning, showFleet];

/** These wait for their own jobs, so the start does not wait for them. */
const IN_THE_BACKGROUND = [showTwoSides, showCalibration];

/** Never rejects. What a stopping service cuts short is no fault, and is not told. */
export async function fillDemoShop(
  url: string,
  apiKey: string,
  stopping: AbortSignal,
): Promise<void> {
  const client = new DemoClient(url, apiKey);
  const attempt = (show: (client: DemoClient) => Promise<void>): Promise<void> =>
    show(client).catch((error: Error) => {
      if (!stopping.aborted) console.error(`A part of the demo is missing. ${error.message}`);
    });
  for (const show of AT_ONCE) await attempt(show);
  for (const show of IN_THE_BACKGROUND) void attempt(show);
}
