import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { recordHistory } from '../../support/history';
import { PHONE, accessibilityFaults } from '../browser';
import { PLUNGE_AT_RAPID, SETUP, slot } from '../programs';
import type { Stage } from '../stage';

async function exported(page, name: RegExp) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name }).click();
  return readFileSync(await (await download).path());
}

export function overviewSuite(stage: Stage) {
  test('says on a phone what is blocked and why, and follows a program that is mended', async () => {
    const shop = await stage.service.createTenant('Morning shop');
    await recordHistory(stage.service, shop.tenantId, [
      {
        main: 'OLD.H',
        verdict: 'pass',
        timeS: 60,
        at: new Date(Date.now() - 20 * 86_400_000).toISOString(),
      },
      { main: '=GOOD.H', verdict: 'pass', timeS: 5400, machine: 'Mill' },
      { main: 'BAD.H', verdict: 'fail', timeS: 600, fault: 'gouge' },
    ]);
    const { page, faults } = await stage.visit('/', PHONE, shop.apiKey);
    const blocked = page.getByRole('region', { name: 'Blocked' });
    await blocked.getByText('Block 7: <b>gouge</b> here.').waitFor();
    await page.locator('.recharts-bar-rectangle path').first().waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.getByRole('button', { name: 'Table' }).click();
    await page.getByRole('row', { name: /1 h 30 min.*10 min 00 s/ }).waitFor();
    expect(String(await exported(page, /^Programs/))).toContain(`"'=GOOD.H"`);

    await recordHistory(stage.service, shop.tenantId, [
      { main: 'BAD.H', verdict: 'pass', timeS: 600 },
    ]);
    await blocked.getByText('Nothing is blocked').waitFor();
    await page.getByRole('radio', { name: '30 days' }).click();
    await page.getByRole('link', { name: /^Cleared to run 3/ }).click();
    await page.getByRole('table', { name: 'Jobs' }).waitFor();
    expect(await page.getByRole('link', { name: /\.H$/ }).allInnerTexts()).toEqual([
      'BAD.H',
      '=GOOD.H',
      'OLD.H',
    ]);
    expect(faults).toEqual([]);
  });

  test('leads to a batch with its jobs, skipped files and sheets', async () => {
    const shop = await stage.service.createTenant('Night shop');
    const { page, faults } = await stage.visit('/', {}, shop.apiKey);
    const body = new FormData();
    body.append('files', new Blob([slot(PLUNGE_AT_RAPID)]), 'SLOT.H');
    body.append('files', new Blob(['Call the customer.']), 'notes.txt');
    body.append('options', JSON.stringify({ name: '<Night>', setup: SETUP, frames: false }));
    await shop.request('/v1/batches', { method: 'POST', body });

    await page.getByRole('link', { name: '<Night>' }).click();
    await page.getByRole('heading', { name: /^Finished/ }).waitFor();
    await page.getByRole('row', { name: /SLOT\.H.*Block 6.*Fail/ }).waitFor();
    expect(await page.getByRole('region', { name: 'Skipped files' }).innerText()).toContain(
      'notes.txt',
    );
    expect(await accessibilityFaults(page)).toEqual([]);
    const sheets = unzipSync(await exported(page, /^Operator sheets/));
    expect(Buffer.from(sheets['SLOT.H.pdf']).toString('latin1')).toMatch(/^%PDF/);
    expect(faults).toEqual([]);
  });
}
