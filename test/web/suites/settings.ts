import { Webhook } from 'standardwebhooks';
import { Listener } from '../../../apps/worker/src/outbox/testing/listener';
import { Client } from '../../support';
import { PHONE, accessibilityFaults } from '../browser';
import type { Stage } from '../stage';

const press = (page, name: string) => page.getByRole('button', { name, exact: true }).click();

export function settingsSuite(stage: Stage) {
  const receiver = new Listener();
  beforeAll(() => receiver.start());
  afterAll(() => receiver.stop());

  test('a key is shown once, works within its scopes until revoked, and is in the log', async () => {
    const shop = await stage.service.createTenant('Key shop');
    const permissions = ['clipboard-read', 'clipboard-write'];
    const { page, faults } = await stage.visit('/settings/keys', { permissions }, shop.apiKey);
    await press(page, 'New key');
    await page.getByRole('textbox', { name: 'Name' }).fill('<i>ERP</i>');
    await page.getByLabel('Submit').uncheck();
    await press(page, 'Create the key');
    await press(page, 'Copy');
    await page.getByText('Copied').waitFor();
    const key = await page.evaluate(() => navigator.clipboard.readText());
    expect(await accessibilityFaults(page)).toEqual([]);
    await press(page, 'Done');
    const erp = new Client(stage.service, key, shop.tenantId);
    expect((await erp.get('/v1/me')).permissions).toEqual(['read']);
    expect(await page.content()).not.toContain(key);

    await press(page, 'Revoke <i>ERP</i>');
    await press(page, 'Revoke the key');
    await page.getByRole('row', { name: /<i>ERP<\/i>.*Revoked/ }).waitFor();
    expect((await erp.request('/v1/me')).status).toBe(401);

    await page.getByRole('link', { name: 'Audit log' }).click();
    await page.getByText('revoked the API key “<i>ERP</i>”').waitFor();
    await page.getByLabel('About').selectOption('Machines');
    await page.getByText('No such entries').waitFor();
    expect(faults).toEqual([]);
  });

  test('a test reaches the receiver signed, and a refused delivery is sent again', async () => {
    const shop = await stage.service.createTenant('Webhook shop');
    const { page, faults } = await stage.visit('/settings/webhooks', PHONE, shop.apiKey);
    await press(page, 'New webhook');
    await page.getByLabel('Address').fill(receiver.url('/erp'));
    await press(page, 'Add the webhook');
    const secret = await page.getByLabel('Secret', { exact: true }).inputValue();
    await press(page, 'Done');

    receiver.answers.set('/erp', (response) => response.writeHead(503).end('<b>Closed</b>'));
    await press(page, 'Send a test');
    await page.locator('summary').click();
    await page.getByRole('cell', { name: '503 <b>Closed</b>' }).first().waitFor();
    receiver.answers.delete('/erp');
    await press(page, 'Send again');
    await page.locator('summary', { hasText: 'Delivered' }).waitFor();
    const { body, headers } = receiver.received('/erp').at(-1)!;
    expect(new Webhook(secret).verify(body, headers)).toMatchObject({ type: 'webhook.test' });
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(faults).toEqual([]);
  });

  test("saves the shop's night, and deletes the shop only when its name is typed", async () => {
    const shop = await stage.service.createTenant('Closing shop');
    const { page, faults } = await stage.visit('/settings/shop', {}, shop.apiKey);
    await page.getByLabel('Night starts').fill('21:30');
    await page.getByLabel('Mail the summary to').fill('a@shop.example; b@shop.example');
    await page.keyboard.press('Enter');
    await page.getByText('The overnight settings are saved.').waitFor();
    expect(await shop.get('/v1/tenant')).toMatchObject({
      nightStart: '21:30',
      summaryEmails: ['a@shop.example', 'b@shop.example'],
    });
    expect(await accessibilityFaults(page)).toEqual([]);

    await press(page, 'Delete the shop…');
    expect(await page.getByRole('button', { name: 'Delete everything' }).isDisabled()).toBe(true);
    expect(faults).toEqual([]);
    await page.keyboard.type('Closing shop');
    await press(page, 'Delete everything');
    await page.getByLabel('E-mail address').waitFor();
    expect((await shop.request('/v1/me')).status).toBe(401);
  });
}
