import { proveout } from '../../support';
import { accessibilityFaults } from '../browser';
import type { Stage } from '../stage';

async function signOut(page) {
  await page.getByRole('button', { name: /^Account/ }).click();
  await page.getByRole('button', { name: 'Sign out' }).click();
}

export function signInSuite(stage: Stage) {
  test('refuses a wrong key, takes the right one from the keyboard, and forgets it', async () => {
    const { page } = await stage.open(stage.service.url);
    await page.getByRole('button', { name: 'Use a key' }).click();
    await page.getByLabel('API key').fill('wrong-key-€');
    await page.keyboard.press('Enter');
    expect(await page.getByRole('alert').innerText()).toContain('not accepted');
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.getByLabel('API key').fill(` ${stage.service.apiKey} `);
    await page.keyboard.press('Enter');
    await page.getByText('Test shop').waitFor();

    await signOut(page);
    await page.reload();
    await page.getByLabel('E-mail address').waitFor();
    expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain(
      stage.service.apiKey,
    );
  });

  test('an invited user joins, signs out, resets the password and signs in with it', async () => {
    const email = 'setter@shop.example';
    const invitation = await stage.service.client.send('POST', '/v1/invitations', {
      email,
      role: 'viewer',
    });
    // Links name the configured port, and this service took a free one.
    const { pathname, hash } = new URL((await invitation.json()).link);
    const { page } = await stage.open(stage.service.url + pathname + hash);
    await page.getByLabel('Your name').fill('Setter');
    await page.getByLabel('New password').fill('the first password');
    await page.keyboard.press('Enter');
    await page.getByText('Test shop').waitFor();
    await signOut(page);
    await page.getByLabel('E-mail address').waitFor();
    expect(await page.evaluate(async () => (await fetch('/v1/me')).status)).toBe(401);

    const { stdout } = await proveout([
      'admin',
      'reset-password',
      email,
      '--data',
      stage.service.dataFolder,
    ]);
    await page.goto(stage.service.url + /\/reset-password#\S+/.exec(stdout)![0]);
    await page.getByLabel('New password').fill('the second password');
    await page.keyboard.press('Enter');
    await page.getByText('Your password is changed').waitFor();
    await page.getByRole('link', { name: 'Go to sign-in' }).click();

    await page.getByLabel('E-mail address').fill(email);
    await page.getByLabel('Password').fill('the first password');
    await page.keyboard.press('Enter');
    await page.getByRole('alert').waitFor();
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.getByLabel('Password').fill('the second password');
    await page.keyboard.press('Enter');
    await page.getByText('Test shop').waitFor();
  });

  test('signs in from a link and takes the key out of the address', async () => {
    const { page, faults } = await stage.visit('/');
    await page.getByText('Test shop').waitFor();
    expect(page.url()).toBe(`${stage.service.url}/`);
    expect(faults).toEqual([]);
  });
}
