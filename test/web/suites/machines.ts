import { readFileSync } from 'node:fs';
import { meshOfBox, writeStl } from '@proveout/geometry';
import { PHONE, accessibilityFaults } from '../browser';
import type { Stage } from '../stage';

/** Every field that a profile has, with numbers that neither unit shows in full. */
const PROFILE = {
  ...JSON.parse(readFileSync('examples/machines/bay-3.json', 'utf8')),
  name: '<b>Bay</b> 3',
  nearMissMm: 1 / 3,
  blockTimeMs: 2.4,
  pathToleranceMm: 0.0123456789,
  m91Origin: [0.000001, 1 / 7, 0],
  builder: { mFunctions: { 50: {} }, cycles: { 310: { active: 'CALL' } }, plc: {} },
  parameters: { 7410: 1, '810.2': 360 },
};

const TABS = ['Axes', 'Kinematics', 'Bodies', 'Functions', 'Parameters', 'General'];

export function machinesSuite(stage: Stage) {
  async function shopWithMachine() {
    const shop = await stage.service.createTenant('Machine shop');
    const { id } = await (await shop.send('POST', '/v1/machines', PROFILE)).json();
    return { shop, id, path: `/v1/machines/${id}` };
  }

  test('a machine is archived and restored', async () => {
    const { shop, id, path } = await shopWithMachine();
    const { page, faults } = await stage.visit('/settings', { webgl: false }, shop.apiKey);
    await page.getByRole('link', { name: 'Libraries' }).click();
    await page.getByRole('link', { name: PROFILE.name }).click();
    await page.getByRole('button', { name: 'More for this machine' }).click();
    await page.getByRole('menuitem', { name: 'Archive' }).click();
    await page.getByText('No machines yet').waitFor();
    await page.getByRole('table', { name: 'Archived machines' }).waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.getByRole('button', { name: 'Restore' }).click();
    await page.getByRole('link', { name: PROFILE.name }).waitFor();
    expect(await shop.get(path)).toEqual({ ...PROFILE, id, version: 1 });
    expect(faults).toEqual([]);
  });

  test('an edit in inches becomes a new version, and changes nothing else', async () => {
    const { shop, id, path } = await shopWithMachine();
    const { page, faults } = await stage.visit('/settings', { webgl: false }, shop.apiKey);
    const tab = (name: string) => page.getByRole('tab', { name }).click();
    await page.getByRole('radio', { name: 'Inches' }).check();
    await page.getByRole('link', { name: 'Libraries' }).click();
    await page.getByRole('link', { name: PROFILE.name }).click();
    for (const name of TABS) await tab(name);

    await tab('Axes');
    const limit = page.getByRole('group', { name: 'X axis' }).getByLabel('Upper limit');
    await limit.fill('-1');
    await page.getByText('Must be above the lower limit.').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await limit.fill('25,5');
    const jog = page.getByRole('slider', { name: 'Jog X' });
    await page.getByText('25.5', { exact: true }).waitFor();
    await jog.press('End');
    expect(await jog.getAttribute('aria-valuetext')).toBe('25.5 in, at the limit');
    await page.getByRole('button', { name: 'Save new version' }).click();
    await page.getByText('Version 2', { exact: true }).waitFor();
    const axes = { ...PROFILE.axes, X: { ...PROFILE.axes.X, max: 647.7 } };
    expect(await shop.get(path)).toEqual({ ...PROFILE, axes, id, version: 2 });

    await tab('Versions');
    const changes = page.getByRole('table', { name: 'Changes from version 1 to 2' });
    await changes.waitFor();
    expect(await changes.getByRole('cell').allInnerTexts()).toEqual([
      'X upper limit',
      '23.62204724 in',
      '25.5 in',
    ]);
    await page.locator('summary', { hasText: 'Version 1' }).click();
    await page.getByRole('button', { name: 'Restore version 1' }).click();
    await page.getByRole('button', { name: 'Restore', exact: true }).click();
    await page.getByText('Restored version 1 as version 3.').waitFor();
    expect(await shop.get(path)).toEqual({ ...PROFILE, id, version: 3 });

    // A job links to the version that it ran with.
    await page.goto(`/libraries/machines/${id}?version=2`);
    await tab('Axes');
    expect([await limit.inputValue(), await limit.isDisabled()]).toEqual(['25.5', true]);
    expect(faults).toEqual([]);
  });

  test("a new machine keeps its mesh, and a save does not pass over another's unseen", async () => {
    const shop = await stage.service.createTenant('New shop');
    const { page, faults } = await stage.visit(
      '/libraries/machines',
      { webgl: false },
      shop.apiKey,
    );
    await page.getByRole('link', { name: 'Five axes, A/C table' }).click();
    await page.getByLabel('Name').fill('Cell');
    await page.getByRole('tab', { name: 'Bodies' }).click();
    await page.getByRole('button', { name: 'Add a body' }).click();
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('menuitem', { name: 'An STL mesh' }).click();
    const buffer = Buffer.from(writeStl(meshOfBox({ min: [0, 0, -90], max: [50, 50, -80] })));
    await (await chooser).setFiles({ name: 'cradle.stl', mimeType: 'model/stl', buffer });
    await page.getByLabel('Carried by').selectOption('A');
    await page.getByRole('button', { name: 'Save machine' }).click();
    await page.getByText('Version 1', { exact: true }).waitFor();
    const [stored] = (await shop.get('/v1/machines')).data;
    expect(stored).toMatchObject({
      extends: 'generic-5axis-ac-table',
      bodies: [{ name: 'cradle', on: 'A', stl: 'cradle.stl' }],
      files: [{ path: 'cradle.stl', sizeBytes: buffer.length }],
    });

    await shop.send('PUT', `/v1/machines/${stored.id}`, { name: 'No bodies' });
    await page.getByLabel('Tool change time').fill('7');
    await page.getByRole('link', { name: 'Machines' }).click();
    await page.getByRole('button', { name: 'Keep editing' }).click();
    const save = page.getByRole('button', { name: 'Save new version' });
    await save.click();
    expect(await page.getByRole('alert').innerText()).toContain('Someone saved version 2');
    await save.click();
    await page.getByText('Version 3', { exact: true }).waitFor();
    expect(await shop.get(`/v1/machines/${stored.id}`)).toEqual({
      ...stored,
      toolChangeS: 7,
      version: 3,
    });
    expect(faults).toEqual([expect.stringContaining('412')]);
  });

  test('a viewer is refused a change, in the page and by the API', async () => {
    const { shop, id, path } = await shopWithMachine();
    const invited = await shop.send('POST', '/v1/invitations', {
      email: 'viewer@machines.example',
      role: 'viewer',
    });
    const { pathname, hash } = new URL((await invited.json()).link);
    const { page, faults } = await stage.open(stage.service.url + pathname + hash, {
      ...PHONE,
      webgl: false,
    });
    await page.getByLabel('Your name').fill('Viewer');
    await page.getByLabel('New password').fill('a long enough password');
    await page.keyboard.press('Enter');
    await page.getByRole('link', { name: 'Libraries' }).click();
    await page.getByRole('link', { name: PROFILE.name }).click();
    await page.getByRole('tab', { name: 'General' }).waitFor();
    expect(await page.getByRole('note').innerText()).toContain('may not change the libraries');
    expect(await page.getByLabel('Tool change time').isDisabled()).toBe(true);
    expect(await page.getByRole('button', { name: /^Save/ }).count()).toBe(0);
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.goto('/settings/keys');
    await page.getByText('Only an administrator may do this.').waitFor();
    expect(faults).toEqual([]);

    const refusal = await page.evaluate(async (address) => {
      const headers = { 'content-type': 'application/json' };
      return (await fetch(address, { method: 'PUT', headers, body: '{"name":"Mine"}' })).json();
    }, path);
    expect(refusal).toMatchObject({ status: 403, detail: expect.stringMatching(/role lacks/) });
    expect(await shop.get(path)).toEqual({ ...PROFILE, id, version: 1 });
  });
}
