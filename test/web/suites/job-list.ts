import { recordHistory } from '../../support/history';
import { PHONE, accessibilityFaults } from '../browser';
import { slot } from '../programs';
import { type Stage, verdictOn } from '../stage';

export function jobListSuite(stage: Stage) {
  test('shows jobs as they come, and keeps page, sort, search and filters in the address', async () => {
    const shop = await stage.service.createTenant('Busy shop');
    const { page, faults } = await stage.visit('/jobs', {}, shop.apiKey);
    const programs = page.getByRole('link', { name: /\.H$/ });
    const firstIs = (name) =>
      page.getByRole('row').nth(1).getByRole('link', { name, exact: true }).waitFor();
    await page.getByText('No jobs yet').waitFor();

    await recordHistory(stage.service, shop.tenantId, [
      { main: 'OLD.H', verdict: 'fail', timeS: 99, fault: 'gouge' },
      ...Array.from({ length: 25 }, (_, n) => ({
        main: `P${n + 1}.H`,
        verdict: 'pass' as const,
        timeS: 25 - n,
      })),
    ]);
    await firstIs('P25.H');
    expect(await programs.count()).toBe(25);
    await page.getByRole('link', { name: 'Next page' }).click();
    await firstIs('OLD.H');
    expect(await page.getByRole('row').last().innerText()).toContain('Block 7: <b>gouge</b> here.');

    await page.getByRole('button', { name: 'Machining time' }).click();
    await page.getByRole('button', { name: 'Filters' }).click();
    await page.getByLabel('Verdict').selectOption('pass');
    await firstIs('P1.H');
    await page.getByRole('searchbox').fill('p2');
    await firstIs('P2.H');
    expect(new URL(page.url()).search).toBe('?sort=-machiningTimeS&verdict=pass&search=p2');
    expect(await programs.count()).toBe(7);
    await page.setViewportSize(PHONE.viewport);
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.goBack();
    await firstIs('P1.H');
    expect(await page.getByRole('searchbox').inputValue()).toBe('');
    await page.getByRole('button', { name: 'Remove Verdict: Pass' }).click();
    await firstIs('OLD.H');
    expect(faults).toEqual([]);
  });

  test('leads to a job that waits for the night, which can be cancelled', async () => {
    const shop = await stage.service.createTenant('Patient shop');
    const inHours = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString().slice(11, 16);
    await shop.send('PATCH', '/v1/tenant', { nightStart: inHours(3), nightEnd: inHours(4) });
    await shop.submit({ 'SLOT.H': slot('L Z-4 F100') }, { priority: 'overnight' });
    const { page, faults } = await stage.visit('/jobs', { webgl: false }, shop.apiKey);
    await page
      .getByRole('row', { name: /May start from.*Queued/ })
      .getByRole('link')
      .click();
    await page.getByRole('button', { name: 'Cancel job' }).click();
    expect(await verdictOn(page, 'Cancelled')).toContain('not checked');
    expect(faults).toEqual([]);
  });
}
