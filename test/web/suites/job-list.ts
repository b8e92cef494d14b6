import { accessibilityFaults } from '../browser';
import { SETUP, slot } from '../programs';
import { type Stage, verdictOn } from '../stage';

export function jobListSuite(stage: Stage) {
  test('lists jobs as they come, pages through them and cancels one', async () => {
    const shop = await stage.service.createTenant('Busy shop');
    const { page, faults } = await stage.visit('/jobs', {}, shop.apiKey);
    await page.getByText('No jobs yet').waitFor();

    // Many passes over a large blank on a fine grid: it runs until it is cancelled.
    const passes = Array.from(
      { length: 20_000 },
      (_, i) => `L X+${(i % 2) * 40} Y+${i % 20} IZ-0.0004 F400`,
    );
    const slow = await shop.submit(
      { 'SLOW.H': slot(['L Z+0 F100', ...passes].join('\n')) },
      { setup: SETUP, resolution: 0.02 },
    );
    const job = await stage.visit(`/jobs/${slow.id}`, {}, shop.apiKey);
    for (let number = 1; number <= 25; number++) {
      const { id } = await shop.submit({ [`P${number}.H`]: slot('L Z-4 F100') });
      await shop.send('POST', `/v1/jobs/${id}/cancel`);
    }
    await job.page.getByRole('button', { name: 'Cancel job' }).click();
    expect(await verdictOn(job.page, 'Cancelled')).toContain('not checked');

    await page.getByRole('link', { name: 'P25.H' }).waitFor();
    expect(await page.getByRole('link', { name: /\.H$/ }).count()).toBe(25);
    await page.getByRole('link', { name: 'Older' }).click();
    await page.getByRole('row', { name: /SLOW\.H.*Cancelled/ }).waitFor();
    expect(await page.getByRole('link', { name: /\.H$/ }).count()).toBe(1);
    expect(await accessibilityFaults(page)).toEqual([]);
    expect([...faults, ...job.faults]).toEqual([]);
  });
}
