import { readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { until } from '../../support';
import { DESKTOP, PHONE, accessibilityFaults } from '../browser';
import { PLUNGE_AT_RAPID, SETUP, slot } from '../programs';
import { type Stage, verdictOn } from '../stage';

const NO_WEBGL = { ...DESKTOP, webgl: false };

const numbered = (name, blocks) =>
  [`BEGIN PGM ${name} MM`, ...blocks, `END PGM ${name} MM`]
    .map((block, number) => `${number} ${block}\r\n`)
    .join('');

/** Plunges at rapid twice: in block 7, and in block 3 of the program that block 9 calls. */
const FILES = {
  'MAIN.H': Buffer.from(
    numbered('MAIN', [
      'BLK FORM 0.1 Z X+0 Y+0 Z-10',
      'BLK FORM 0.2 X+40 Y+20 Z+0',
      'TOOL CALL 1 Z S3000',
      '* - Fräsen <img src=x onerror=alert(1)>',
      'L Z+20 R0 FMAX M3',
      'L X+10 Y+10 FMAX',
      PLUNGE_AT_RAPID,
      'L X+15 F400',
      'CALL PGM SUB',
      'L Z+20 FMAX M30',
    ]),
    'latin1',
  ),
  'SUB.H': numbered('SUB', ['L Z+20 FMAX', 'L X+30 FMAX', 'L Z-2 FMAX']),
};

const pane = (page, name) => page.getByRole('region', { name, exact: true });
const atLine = (page, text) => page.locator('.nc-current').filter({ hasText: text }).waitFor();
const replayed = (page) => page.getByRole('button', { name: 'Play', exact: true }).waitFor();
const tipAt = (page, axis, value) =>
  pane(page, 'Replay').locator(`dt:text-is("${axis}") + dd:text-is("${value}")`).waitFor();

export function jobSuite(stage: Stage) {
  let job;
  const crash = async () =>
    (job ??= await stage.service.client.verify(FILES, {
      main: 'MAIN.H',
      setup: SETUP,
      externalId: '<i>order 7</i>',
    }));

  test('goes from a finding to its block and its moment, and keeps it in the address', async () => {
    const { page, faults } = await stage.visit(`/jobs/${(await crash()).id}`, NO_WEBGL);
    expect(await verdictOn(page, 'Fail')).toContain('MAIN.H, block 7');
    await atLine(page, `7 ${PLUNGE_AT_RAPID}`);
    await replayed(page);
    await tipAt(page, 'X', '+10.000');

    const findings = pane(page, 'Findings');
    await findings.getByRole('button', { name: /SUB\.H, block 3/ }).click();
    await atLine(page, '3 L Z-2 FMAX');
    await tipAt(page, 'X', '+30.000');
    await page.waitForURL(/finding=\d/);
    await page.reload();
    await atLine(page, '3 L Z-2 FMAX');

    await findings.getByRole('button', { name: 'MAIN.H, block 9', exact: true }).click();
    await atLine(page, '9 CALL PGM SUB');
    await page.locator('.cm-line', { hasText: 'F400' }).click();
    await tipAt(page, 'X', '+15.000');
    await page.waitForURL(/file=MAIN\.H&line=9/);
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(faults).toEqual([]);
  });

  test('is worked by keyboard', async () => {
    const { page, faults } = await stage.visit(`/jobs/${(await crash()).id}`, NO_WEBGL);
    await replayed(page);
    await pane(page, 'Findings').getByRole('button', { expanded: true }).press('ArrowDown');
    await atLine(page, '3 L Z-2 FMAX');
    await page.keyboard.press('p');
    await atLine(page, '7 L Z-4');

    await page.keyboard.press('g');
    await page.keyboard.type('6\n');
    await atLine(page, '6 L X+10');
    await page.getByRole('textbox', { name: 'Text of MAIN.H' }).press('ArrowDown');
    await tipAt(page, 'Z', '-4.000');
    await page.keyboard.press('ArrowRight');
    await atLine(page, '8 L X+15');
    await page.keyboard.press('Space');
    await atLine(page, 'M30');

    await page.keyboard.press('/');
    await page.keyboard.type('fräsen\n');
    await atLine(page, '4 * - Fräsen');
    await page.keyboard.type('?\n');
    await page.getByText('No line holds “fräsen?”.').waitFor();
    expect(faults).toEqual([]);
  });

  test('takes the 3D view to a finding, and shows the contact in red', async () => {
    const { page, faults } = await stage.visit(`/jobs/${(await crash()).id}?t=0`, {
      viewport: { width: 1200, height: 700 },
      reducedMotion: 'reduce',
    });
    const view = page.getByRole('application');
    async function redPixels() {
      const { data, channels } = decode(await view.screenshot());
      let count = 0;
      for (let at = 0; at < data.length; at += channels) {
        if (data[at] > 150 && data[at + 1] < 60 && data[at + 2] < 60) count++;
      }
      return count;
    }
    await replayed(page);
    // The arrow of the X axis is red too.
    const atFirst = await redPixels();

    await pane(page, 'Findings')
      .getByRole('button', { name: /SUB\.H, block 3/ })
      .click();
    await atLine(page, '3 L Z-2 FMAX');
    await page.getByRole('application', { name: /at SUB\.H, block 3/ }).waitFor();
    await until('the cutter to turn red', async () => (await redPixels()) > atFirst + 1000);
    expect(faults).toEqual([]);
  });

  test('shows the stored frames without WebGL, and markup as text, on a dark phone', async () => {
    const { id } = await crash();
    const report = await stage.service.client.get(`/v1/jobs/${id}/report`);
    const captionIn = (file) => {
      const { frame } = report.findings.find((finding) => finding.file === file && finding.frame);
      return report.frames.find(({ name }) => name === frame).caption;
    };
    const options = { ...PHONE, webgl: false, colorScheme: 'dark' };
    const { page, faults } = await stage.visit(`/jobs/${id}`, options);
    const shown = pane(page, 'Part')
      .getByRole('img', { name: captionIn('MAIN.H') })
      .first();
    const width = await shown.evaluate((image) => image.decode().then(() => image.naturalWidth));
    expect(width).toBeGreaterThan(300);

    await pane(page, 'Program').getByText('Fräsen <img src=x onerror=alert(1)>').waitFor();
    const text = await page.getByRole('main').innerText();
    expect(text).toContain('<i>order 7</i>');
    expect(text).toContain(PLUNGE_AT_RAPID);
    expect(await page.getByRole('main').locator('b, i, img[src="x"]').count()).toBe(0);

    await pane(page, 'Part')
      .getByRole('button', { name: captionIn('SUB.H') })
      .click();
    await atLine(page, '3 L Z-2 FMAX');

    await page.getByRole('tab', { name: 'Files', exact: true }).click();
    const download = page.waitForEvent('download');
    await pane(page, 'Uploaded files').getByRole('button', { name: 'MAIN.H' }).click();
    expect(readFileSync(await (await download).path())).toEqual(FILES['MAIN.H']);
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(faults).toEqual([]);
  });

  test('runs a job again, signs it off, withdraws that, and deletes it', async () => {
    const { client } = stage.service;
    const files = { 'SLOT.H': slot(PLUNGE_AT_RAPID) };
    const first = await client.verify(files, { setup: SETUP, frames: false });
    const { page, faults } = await stage.visit(`/jobs/${first.id}`, NO_WEBGL);
    await page.getByRole('button', { name: 'Run again' }).click();
    await page.getByRole('menuitem', { name: 'As it was' }).click();
    await page.getByRole('link', { name: 'Earlier run' }).waitFor();
    const path = `/v1${new URL(page.url()).pathname}`;

    await page.getByRole('button', { name: 'Accept…' }).click();
    await page.keyboard.type('Pre-drilled <u>by hand</u>\n');
    await pane(page, 'Verdict').getByText('Signed off').waitFor();
    await verdictOn(page, 'Fail');
    await pane(page, 'Findings').getByText('Pre-drilled <u>by hand</u>').waitFor();
    expect((await client.get(path)).signedOff).not.toBeNull();

    await page.getByRole('button', { name: 'Withdraw acceptance' }).click();
    await pane(page, 'Verdict').getByText('Signed off').waitFor({ state: 'detached' });
    expect((await client.get(path)).signedOff).toBeNull();

    await page.getByRole('button', { name: 'More actions' }).click();
    await page.getByRole('menuitem', { name: 'Delete' }).click();
    await page.getByRole('button', { name: 'Delete the job' }).click();
    await page.getByText('SLOT.H was deleted.').waitFor();
    expect((await client.request(path)).status).toBe(404);
    expect(faults).toEqual([]);
  });

  test('tells a reader why a finding cannot be accepted, nor the job run again', async () => {
    const reply = await stage.service.client.send('POST', '/v1/api-keys', {
      name: 'Reader',
      scopes: ['read'],
    });
    const { page } = await stage.visit(
      `/jobs/${(await crash()).id}`,
      NO_WEBGL,
      (await reply.json()).key,
    );
    await page.getByText('Your role may not accept findings.').waitFor();
    expect(await page.getByRole('button', { name: 'Accept…' }).count()).toBe(0);
    await page.getByRole('button', { name: 'Run again' }).click();
    expect(await page.getByRole('menuitem', { name: 'As it was' }).isDisabled()).toBe(true);
  });
}
