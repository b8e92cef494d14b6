import { type Client, proveout } from '../../../support';
import { type Stage, expectProblem } from '../../stage';
import {
  Browser,
  PASSWORD,
  type People,
  auditedActions,
  newAddress,
  statusOf,
  tokenIn,
} from './people';

const newPassword = 'conventional milling';

export function signInTests(stage: Stage, { sql, addUser }: People) {
  let shop: Client;
  beforeAll(async () => (shop = await stage.installation.createTenant('Signing in')));
  const stranger = () => new Browser(stage.installation);
  const askForReset = (email: string) => stranger().send('POST', '/v1/password-resets', { email });
  const reset = (token: string) =>
    stranger().send('POST', '/v1/password-resets/complete', { token, newPassword });

  test('a session tells who the user is, and ends on the server at sign-out', async () => {
    const { id, email } = await addUser(shop, 'viewer');
    const browser = stranger();
    const cookie = (await browser.signIn(email.toUpperCase())).headers.get('set-cookie');
    expect(cookie).toMatch(/^proveout_session=\w{64};.* HttpOnly; SameSite=Lax$/);
    expect(await (await browser.me()).json()).toMatchObject({
      tenant: { id: shop.tenantId },
      user: { id, email, role: 'viewer' },
      key: null,
      permissions: ['read'],
    });
    const copy = Object.assign(stranger(), { cookie: browser.cookie });
    expect(await statusOf(browser.send('DELETE', '/v1/session'))).toBe(204);
    await expectProblem(copy.me(), 401, /session has ended/);
  });

  test('a session expires', async () => {
    const user = await addUser(shop, 'viewer');
    await sql(
      `UPDATE user_tokens SET expires_at = now() - interval '1 s' WHERE user_id = $1`,
      user.id,
    );
    await expectProblem(user.me(), 401, /session has ended/);
  });

  test('an unknown address is answered like a wrong password', async () => {
    for (const email of [(await addUser(shop, 'viewer')).email, newAddress()]) {
      await expectProblem(
        stranger().signIn(email, 'guess'),
        401,
        /^The address or the password is wrong\.$/,
      );
    }
  });

  test('a page of another site can neither use the cookie nor sign in', async () => {
    const { cookie, email } = await addUser(shop, 'admin');
    const from = (headers: Record<string, string>) =>
      Object.assign(new Browser(stage.installation, headers), { cookie });
    const foreign = from({ origin: 'https://other.test' });
    await expectProblem(foreign.send('DELETE', '/v1/session'), 403, /another site/);
    await expectProblem(foreign.signIn(email), 403, /another site/);
    await expectProblem(from({}).send('DELETE', '/v1/session'), 403, /X-Requested-With/);
    const own = from({ origin: stage.installation.url });
    expect(await statusOf(own.send('DELETE', '/v1/session'))).toBe(204);
  });

  test('any user may change their own name, and nothing else', async () => {
    const user = await addUser(shop, 'viewer');
    const change = (body: object) => user.send('PATCH', '/v1/me', body);
    await expectProblem(change({ name: 'Chief', role: 'admin' }), 400, /role/);
    await expectProblem(shop.send('PATCH', '/v1/me', { name: 'Key' }), 403, /not an API key/);
    expect(await statusOf(change({ name: 'Setter' }))).toBe(200);
    expect((await (await user.me()).json()).user).toMatchObject({ name: 'Setter', role: 'viewer' });
  });

  test('a change of password needs the current one, and ends the other sessions', async () => {
    const user = await addUser(shop, 'viewer');
    const other = stranger();
    await other.signIn(user.email);
    const change = (body: object) =>
      user.send('PUT', '/v1/me/password', { currentPassword: PASSWORD, newPassword, ...body });
    await expectProblem(change({ currentPassword: 'guess' }), 403, /current password/);
    await expectProblem(change({ newPassword: 'short' }), 400, /at least 12/);
    expect(await statusOf(change({}))).toBe(204);
    expect([await statusOf(user.me()), await statusOf(other.me())]).toEqual([200, 401]);
    expect(await statusOf(other.signIn(user.email, newPassword))).toBe(204);
  });

  test('a mailed reset link works once, also when sent twice at once, and ends every session', async () => {
    const user = await addUser(shop, 'viewer');
    const unknown = newAddress();
    for (const email of [unknown, user.email]) expect(await statusOf(askForReset(email))).toBe(204);
    const { text } = await stage.mailbox.take(user.email);
    expect(stage.mailbox.mails.flatMap(({ recipients }) => recipients)).not.toContain(unknown);
    const token = tokenIn(text);
    const asSession = Object.assign(stranger(), { cookie: `proveout_session=${token}` });
    expect(await statusOf(asSession.me())).toBe(401);
    await expectProblem(reset(user.cookie.split('=')[1]), 400, /not known/);

    const statuses = await Promise.all([reset(token), reset(token)].map(statusOf));
    expect(statuses.sort()).toEqual([204, 400]);
    expect(await statusOf(user.me())).toBe(401);
    expect(await statusOf(user.signIn(user.email, newPassword))).toBe(204);
  });

  test('a reset link expires, and asking for many is throttled', async () => {
    const { id, email } = await addUser(shop, 'viewer');
    await askForReset(email);
    const token = tokenIn((await stage.mailbox.take(email)).text);
    await sql(`UPDATE user_tokens SET expires_at = now() - interval '1 s' WHERE user_id = $1`, id);
    await expectProblem(reset(token), 400, /expired/);

    const unknown = newAddress();
    const statuses = await Promise.all([1, 2, 3, 4].map(() => statusOf(askForReset(unknown))));
    expect(statuses.sort()).toEqual([204, 204, 204, 429]);
  });

  test('the operator makes a first user, a reset link and limits', async () => {
    const email = newAddress();
    const env = {
      DATABASE_URL: stage.installation.databaseUrl(),
      PROVEOUT_PUBLIC_URL: 'https://nc.shop.test/',
    };
    const admin = async (...args: string[]) =>
      JSON.parse((await proveout(['admin', ...args, '--json'], env)).stdout);
    const [{ password }, limits] = await Promise.all([
      admin('create-user', shop.tenantId, email),
      admin('set-limits', shop.tenantId, '--jobs-per-day', '40', '--storage-mb', 'default'),
    ]);
    expect(limits).toEqual({ maxRequestsPerMinute: null, maxJobsPerDay: 40, maxStorageMb: null });
    const browser = stranger();
    await browser.signIn(email, password);
    expect((await (await browser.me()).json()).user.role).toBe('admin');
    const { link } = await admin('reset-password', email);
    expect(link).toMatch(/^https:\/\/nc\.shop\.test\/reset-password#token=/);
    expect(await statusOf(reset(tokenIn(link)))).toBe(204);
  });

  test('all of that is in the audit log', async () => {
    const ofUsers = [
      'created',
      'signed-in',
      'signed-out',
      'sign-in-failed',
      'password-changed',
      'reset-requested',
      'password-reset',
    ];
    expect(await auditedActions(shop)).toEqual(
      expect.arrayContaining(['tenant.limits-set', ...ofUsers.map((deed) => `user.${deed}`)]),
    );
  });
}
