import { readFileSync } from 'node:fs';
import { accessibilityFaults } from '../browser';
import { PLUNGE_AT_RAPID, SETUP, slot } from '../programs';
import { type Stage, verdictOn } from '../stage';

export function jobSuite(stage: Stage) {
  test('shows the verdict, its block, its frame and the files', async () => {
    const program = slot(PLUNGE_AT_RAPID);
    const options = { setup: SETUP, machine: 'generic-3axis', externalId: '<i>order 7</i>' };
    const { id } = await stage.service.client.submit({ 'SLOT.H': program }, options);
    const { page, faults } = await stage.visit(`/jobs/${id}`);
    expect(await verdictOn(page, 'Fail')).toContain('SLOT.H, block 6');
    expect(await page.getByRole('main').innerText()).toContain('<i>order 7</i> · generic-3axis');
    const finding = page.getByRole('listitem').filter({ hasText: 'rapid-into-stock' });
    expect(await finding.locator('pre').innerText()).toBe(`6 ${PLUNGE_AT_RAPID}`);

    await finding.getByRole('button', { name: /^The tool at/ }).click();
    const frame = page.getByRole('dialog').getByRole('img');
    const width = await frame.evaluate((image) => image.decode().then(() => image.naturalWidth));
    expect(width).toBeGreaterThan(300);
    await page.keyboard.press('Escape');

    const download = page.waitForEvent('download');
    await page
      .getByRole('region', { name: 'Downloads' })
      .getByRole('button', { name: 'SLOT.H' })
      .click();
    expect(readFileSync(await (await download).path(), 'utf8')).toBe(program);

    expect(await accessibilityFaults(page)).toEqual([]);
    expect(faults).toEqual([]);
  });
}
