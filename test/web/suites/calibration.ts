import { machineWithJobs } from '../../support/timed-machine';
import { PHONE, accessibilityFaults } from '../browser';
import type { Stage } from '../stage';

export function calibrationSuite(stage: Stage) {
  test('a time entered on a job leads to a fit, and accepting that to a new version', async () => {
    const shop = await stage.service.createTenant('Quoting shop');
    const { path, jobs } = await machineWithJobs(shop, '<b>Bay</b> 7');
    for (const { id, actualS } of jobs.slice(1)) {
      await shop.send('POST', `/v1/jobs/${id}/actual-times`, { actualS });
    }
    const { page, faults } = await stage.visit(
      `/jobs/${jobs[0].id}?tab=actual`,
      { webgl: false },
      shop.apiKey,
    );
    const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
    async function record(time: string) {
      await page.getByRole('textbox', { name: 'Actual time' }).fill(time);
      await press('Record time');
    }

    await record('soon');
    await page.getByText('Give seconds, minutes:seconds').waitFor();
    await record('5:20');
    await press('Withdraw 5 min 20 s');
    await press('Withdraw');
    await page.getByText('No run is timed yet').waitFor();
    await record('0:52');
    // One tool change of 5 s where it takes 12, and 40 s of feed.
    await page.getByRole('row', { name: /^52 s 45 s −13.4%/ }).waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.getByRole('link', { name: 'calibration of its machine' }).click();
    await press('Fit to the times');
    await page.getByRole('row', { name: /^Tool change 5 s 12 s/ }).waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.setViewportSize(PHONE.viewport);
    expect(await accessibilityFaults(page)).toEqual([]);
    await press('Accept as version 2');
    await press('Accept');
    await page.getByRole('heading', { name: 'Accepted as version 2' }).waitFor();
    await page.getByText('Version 2', { exact: true }).waitFor();
    expect(await shop.get(path)).toMatchObject({ version: 2, toolChangeS: 12 });
    expect(faults).toEqual([]);
  });
}
