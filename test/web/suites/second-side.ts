import { Client } from '../../support';
import { GUIDE } from '../../support/two-sides';
import { DESKTOP, accessibilityFaults } from '../browser';
import { chooseFiles, fillIn, press, unfold } from '../forms';
import { picked } from '../programs';
import { type Stage, verdictOn } from '../stage';

export function secondSideSuite(stage: Stage) {
  test('goes from the first side to the gouge in the second, and to its block', async () => {
    const shop = new Client(stage.service, stage.service.apiKey, '');
    const options = { setup: { tools: GUIDE.tools }, resolution: 1, frames: false };
    const first = await shop.verify({ 'GUIDE-1.H': GUIDE.first }, options);
    const { page, faults } = await stage.visit(`/jobs/${first.id}`, { ...DESKTOP, webgl: false });
    await press(page, 'More actions');
    await page.getByRole('menuitem', { name: 'Start the next operation' }).click();
    const files = [picked('GUIDE-2.H', GUIDE.second), picked('guide.stl', GUIDE.model)];
    await chooseFiles(page, 'Choose files', files);
    await page.getByText('As left by GUIDE-1.H, flipped about X').waitFor();
    await unfold(page, 'Design');
    await page.getByLabel('Model of the finished part').selectOption('guide.stl');
    await page.getByLabel('Then turn and move it with the stock').check();
    await unfold(page, 'Options');
    await fillIn(page, { Tolerance: 0.1, 'Grid spacing': 1 });
    expect(await accessibilityFaults(page)).toEqual([]);
    await press(page, 'Verify');

    expect(await verdictOn(page, 'Fail')).toContain('GUIDE-2.H, block 8');
    const source = page.getByRole('link', { name: 'Stock from GUIDE-1.H' });
    expect(await source.getAttribute('href')).toBe(`/jobs/${first.id}`);
    const card = page.getByRole('region', { name: 'Against the design' });
    expect(await card.innerText()).toMatch(/gouge\s+0\.3[78]\d* mm[^]*Tolerance\s+0\.1 mm/);
    expect(await page.getByRole('list', { name: 'Colours' }).innerText()).toContain(
      '0.1 to 0.4 mm',
    );
    await card.getByRole('button', { name: /^Gouge/ }).click();
    await card.getByRole('button', { name: /^Gouge/, pressed: true }).waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await press(card, 'GUIDE-2.H, block 8');
    await page.waitForURL(/line=9/);

    // The third operation finds the design where the second had it.
    await press(page, 'More actions');
    await page.getByRole('menuitem', { name: 'Start the next operation' }).click();
    await chooseFiles(page, 'Choose files', [picked('GUIDE-1.H', GUIDE.first)]);
    await page.getByText('That job failed, so its stock is not certain.').waitFor();
    await unfold(page, 'Options');
    await fillIn(page, { 'Grid spacing': 1 });
    await press(page, 'Verify');
    await page.getByRole('link', { name: 'Stock from GUIDE-2.H' }).waitFor();
    expect(await card.innerText()).toMatch(/gouge\s+0\.3[78]\d* mm\s+Greatest excess\s+0 mm/);
    expect(faults).toEqual([]);
  });
}
