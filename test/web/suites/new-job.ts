import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { temporaryFolder } from '../../support';
import { PHONE, accessibilityFaults } from '../browser';
import { chooseFiles, fillIn, press, unfold } from '../forms';
import { PLUNGE_AT_RAPID, SETUP, picked, slot } from '../programs';
import { type Stage, verdictOn } from '../stage';

const SOUND = slot('L Z-4 F100');
const NO_WEBGL = { webgl: false };

export function newJobSuite(stage: Stage) {
  test('goes from files and a commented setup to the verdict', async () => {
    const { page, faults } = await stage.visit('/new', NO_WEBGL);
    const setup = picked('vice.json', `// The small cutter\n${JSON.stringify(SETUP)}`);
    await chooseFiles(page, 'Choose files', [picked('SLOT.H', slot(PLUNGE_AT_RAPID)), setup]);
    await page.getByText('BLK FORM, 40 × 20 × 10 mm').waitFor();
    await unfold(page, 'Tools');
    await page.getByText('Flat end mill Ø6 mm').waitFor();
    await page.getByLabel('Machine', { exact: true }).selectOption('generic-3axis');
    await fillIn(page, { Reference: '<i>order 7</i>' });
    expect(await accessibilityFaults(page)).toEqual([]);
    await press(page, 'Verify');

    expect(await verdictOn(page, 'Fail')).toContain('SLOT.H, block 6');
    expect(await page.getByRole('main').innerText()).toMatch(/<i>order 7<\/i>[^]*generic-3axis/);
    expect(faults).toEqual([]);
  });

  test('uploads one program of a folder, on a phone in the dark', async () => {
    const folder = temporaryFolder();
    mkdirSync(join(folder, 'op1'));
    writeFileSync(join(folder, 'op1/SLOT.H'), SOUND);
    writeFileSync(join(folder, 'CRASH.H'), slot(PLUNGE_AT_RAPID));
    writeFileSync(join(folder, 'vice.json'), JSON.stringify(SETUP));
    try {
      const { page, faults } = await stage.visit('/new', {
        ...PHONE,
        ...NO_WEBGL,
        colorScheme: 'dark',
      });
      await chooseFiles(page, 'Choose a folder', folder);
      await page.getByLabel('Main program').selectOption('op1/SLOT.H');
      expect(await accessibilityFaults(page)).toEqual([]);
      await press(page, 'Verify');

      await verdictOn(page, 'Pass');
      expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe('op1/SLOT.H');
      expect(faults).toEqual([]);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  test('makes a batch of a dropped zip with two programs', async () => {
    const { page, faults } = await stage.visit('/new', NO_WEBGL);
    const files = {
      'A.H': SOUND,
      'B.H': slot(PLUNGE_AT_RAPID),
      'setup.json': JSON.stringify(SETUP),
    };
    const zip = zipSync(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])),
    );
    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(bytes)], 'week.zip'));
        return transfer;
      },
      [...zip],
    );
    await page.getByText('Drop files').dispatchEvent('drop', { dataTransfer });
    await press(page, 'Verify 2 programs');
    await page.getByRole('row', { name: /A\.H/ }).getByText('Pass').waitFor();
    await page.getByRole('row', { name: /B\.H/ }).getByText('Fail').waitFor();
    expect(faults).toEqual([]);
  });

  test('a clamp that is added by form turns a pass into a crash', async () => {
    const { id } = await stage.service.client.submit(
      { 'SLOT.H': SOUND },
      { setup: SETUP, frames: false },
    );
    const { page, faults } = await stage.visit(`/jobs/${id}`, NO_WEBGL);
    await verdictOn(page, 'Pass');
    await page.goto(`/new?from=${id}`);
    await unfold(page, 'Fixtures');
    await press(page, 'Add a box');
    const corner = (name, [X, Y, Z]) =>
      fillIn(page, { [`${name} corner X`]: X, [`${name} corner Y`]: Y, [`${name} corner Z`]: Z });
    await fillIn(page, { Name: 'strap' });
    await corner('Lowest', [18, 0, 0]);
    await corner('Highest', [10, 20, 8]);
    await page.getByRole('group', { name: 'Highest corner' }).getByText('Must be above').waitFor();
    expect(await page.getByRole('button', { name: 'Verify' }).isDisabled()).toBe(true);
    await corner('Highest', [22, 20, 8]);
    expect(await accessibilityFaults(page)).toEqual([]);

    const download = page.waitForEvent('download');
    await press(page, 'Download setup');
    expect(JSON.parse(readFileSync(await (await download).path(), 'utf8'))).toEqual({
      ...SETUP,
      fixtures: [{ name: 'strap', box: { min: [18, 0, 0], max: [22, 20, 8] } }],
    });
    await press(page, 'Verify');
    expect(await verdictOn(page, 'Fail')).toContain('strap');
    expect(faults).toEqual([]);
  });

  test('names the fault in a setup file, and keeps the files', async () => {
    const { page } = await stage.visit('/new', NO_WEBGL);
    await chooseFiles(page, 'Choose files', [
      picked('SLOT.H', SOUND),
      picked('vice.json', '{"dattum":1}'),
    ]);
    expect(await page.getByRole('alert').innerText()).toContain('dattum');
    expect(await page.getByRole('button', { name: 'Verify' }).isDisabled()).toBe(true);
    expect(await page.getByRole('button', { name: /^Remove/ }).count()).toBe(2);
  });
}
