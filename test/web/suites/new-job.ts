import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { temporaryFolder } from '../../support';
import { accessibilityFaults } from '../browser';
import { PLUNGE_AT_RAPID, SETUP, picked, slot } from '../programs';
import { type Stage, verdictOn } from '../stage';

export function newJobSuite(stage: Stage) {
  test('goes from an upload to the verdict', async () => {
    const { page, faults } = await stage.visit('/new');
    const program = slot(PLUNGE_AT_RAPID);
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'Choose files' }).click();
    await (
      await chooser
    ).setFiles([picked('SLOT.H', program), picked('vice.json', JSON.stringify(SETUP))]);
    await page.getByLabel('Machine').selectOption('generic-3axis');
    await page.getByLabel('Reference').fill('<i>order 7</i>');
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.getByRole('button', { name: 'Verify' }).click();

    expect(await verdictOn(page, 'Fail')).toContain('SLOT.H, block 6');
    expect(await page.getByRole('main').innerText()).toContain('<i>order 7</i> · generic-3axis');

    expect(await accessibilityFaults(page)).toEqual([]);
    expect(faults).toEqual([]);
  });

  test('uploads a folder with its paths, on a phone in the dark', async () => {
    const folder = temporaryFolder();
    mkdirSync(join(folder, 'op1'));
    writeFileSync(join(folder, 'op1/SLOT.H'), slot('L Z-4 F100'));
    writeFileSync(join(folder, 'CRASH.H'), slot(PLUNGE_AT_RAPID));
    writeFileSync(join(folder, 'vice.json'), JSON.stringify(SETUP));
    try {
      const phone = { viewport: { width: 360, height: 740 }, colorScheme: 'dark' };
      const { page, faults } = await stage.visit('/new', phone);
      const chooser = page.waitForEvent('filechooser');
      await page.getByRole('button', { name: 'Choose a folder' }).click();
      await (await chooser).setFiles(folder);
      await page.getByLabel('Main program').selectOption('op1/SLOT.H');
      await page.getByRole('button', { name: 'Verify' }).click();

      await verdictOn(page, 'Pass');
      expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe('op1/SLOT.H');
      expect(await accessibilityFaults(page)).toEqual([]);
      expect(faults).toEqual([]);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  test('takes a dropped zip, and says what an incomplete job lacks', async () => {
    const { page, faults } = await stage.visit('/new');
    const zip = zipSync({ 'SLOT.H': Buffer.from(slot('L Z-4 F100')) });
    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(bytes)], 'job.zip'));
        return transfer;
      },
      [...zip],
    );
    await page.getByText('Drop files').dispatchEvent('drop', { dataTransfer });
    await page.getByRole('button', { name: 'Verify' }).click();
    expect(await verdictOn(page, 'Incomplete')).toMatch(/SLOT\.H, block \d+: .*tool/i);
    expect(faults).toEqual([]);
  });

  test("shows the service's reason for a refusal and keeps the files", async () => {
    const { page } = await stage.visit('/new');
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'Choose files' }).click();
    await (
      await chooser
    ).setFiles([picked('SLOT.H', slot('L Z-4 F100')), picked('vice.json', '{"dattum":1}')]);
    await page.getByRole('button', { name: 'Verify' }).click();
    expect(await page.getByRole('alert').innerText()).toContain('dattum');
    expect(await page.getByRole('button', { name: /^Remove/ }).count()).toBe(2);
  });
}
