import { Webhook } from 'standardwebhooks';
import { jobEventSchema } from '@proveout/contracts';
import { newId, publish, readConfig } from '@proveout/platform';
import { Webhooks } from '../../../../apps/api/src/webhooks/webhooks';
import { EventRelay } from '../../../../apps/worker/src/outbox/event-relay';
import { WebhookSender } from '../../../../apps/worker/src/outbox/webhook-sender';
import { until } from '../../../support';
import { type Stage, expectProblem } from '../../stage';
import { type Bench, daysAgo } from './bench';

export function webhookSuite(stage: Stage, { listener, newShop, subscribe }: Bench) {
  test("a job's end reaches its own tenant's subscribers, signed, past one that hangs", async () => {
    const [shop, rival] = [await newShop(), await newShop()];
    listener.answers.set('/hangs', () => undefined);
    const hanging = await subscribe(shop, '/hangs');
    const webhook = await subscribe(shop, '/done', ['job.done']);
    const others = [
      await subscribe(shop, '/failed', ['job.failed']),
      await subscribe(rival, '/rival'),
    ];

    const program = '0 BEGIN PGM EMPTY MM\n1 M30\n2 END PGM EMPTY MM\n';
    const job = await shop.verify({ 'EMPTY.H': program }, { externalId: 'Auftrag Nº 7' });
    const delivery = await shop.attempted(webhook, 1);

    const [{ body, headers }, ...repeats] = listener.received('/done');
    const { id, verdict, externalId } = job;
    expect(new Webhook(webhook.secret).verify(body, headers)).toEqual({
      type: 'job.done',
      timestamp: expect.stringMatching(/^\d{4}-.+Z$/),
      data: expect.objectContaining({ id, status: 'done', verdict, externalId }),
    });
    expect(jobEventSchema.strict().safeParse(JSON.parse(body).data).error).toBeUndefined();
    expect(() => new Webhook(hanging.secret).verify(body, headers)).toThrow(/signature/);
    expect(repeats).toEqual([]);
    expect(delivery).toMatchObject({ id: headers['webhook-id'], body, status: 'delivered' });
    expect((await shop.get(`/v1/webhooks/${others[0].id}/deliveries`)).data).toEqual([]);
    expect((await rival.get(`/v1/webhooks/${others[1].id}/deliveries`)).data).toEqual([]);
    expect((await shop.send('DELETE', `/v1/webhooks/${hanging.id}`)).status).toBe(204);
  });

  test('a failed delivery comes again under the same id, with the secrets of the day', async () => {
    const shop = await newShop();
    const webhook = await subscribe(shop, '/flaky');
    listener.answers.set('/flaky', (reply) =>
      reply.writeHead(503, { 'retry-after': '600' }).end('Later'),
    );
    await shop.call('POST', `/v1/webhooks/${webhook.id}/test`);
    const { id, status, attempts, nextAttemptAt } = await shop.attempted(webhook, 1);
    expect([status, attempts]).toMatchObject(['pending', [{ status: 503, detail: 'Later' }]]);
    expect(Date.parse(nextAttemptAt!) - Date.parse(attempts[0].at)).toBeGreaterThanOrEqual(600e3);

    const { secret } = await shop.call('POST', `/v1/webhooks/${webhook.id}/rotate-secret`);
    listener.answers.delete('/flaky');
    await shop.rows((tx) => tx.delivery.updateMany({ data: { dueAt: new Date() } }));
    expect(await shop.attempted(webhook, 2)).toMatchObject({
      status: 'delivered',
      nextAttemptAt: null,
    });

    const [first, second] = listener.received('/flaky');
    expect([first, second].map(({ headers }) => headers['webhook-id'])).toEqual([id, id]);
    expect(() => new Webhook(secret).verify(first.body, first.headers)).toThrow(/signature/);
    for (const key of [secret, webhook.secret]) {
      expect(new Webhook(key).verify(first.body, second.headers)).toMatchObject({
        type: 'webhook.test',
      });
    }
  });

  test('410 switches a webhook off; once it is on again, a retry goes through', async () => {
    const shop = await newShop();
    const webhook = await subscribe(shop, '/gone');
    const path = `/v1/webhooks/${webhook.id}`;
    listener.answers.set('/gone', (reply) => reply.writeHead(410).end());
    await shop.call('POST', `${path}/test`);
    const { id, status } = await shop.attempted(webhook, 1);
    expect([status, (await shop.get(path)).enabled]).toEqual(['failed', false]);
    expect((await shop.get(`${path}/deliveries?status=delivered`)).data).toEqual([]);
    await expectProblem(shop.send('POST', `${path}/deliveries/${id}/retry`), 409, /disabled/);

    await shop.call('PATCH', path, { enabled: true, url: listener.url('/moved') });
    await expectProblem(shop.send('POST', `${path}/deliveries/7/retry`), 404, /no delivery 7/);
    await shop.call('POST', `${path}/deliveries/${id}/retry`);
    expect((await shop.attempted(webhook, 2)).status).toBe('delivered');
    expect(listener.received('/moved')).toMatchObject([{ headers: { 'webhook-id': id } }]);
  });

  test('the tenth failure is the last', async () => {
    const shop = await newShop();
    const webhook = await subscribe(shop, '/broken');
    listener.answers.set('/broken', (reply) => reply.writeHead(500).end());
    const attempts = Array(9).fill({
      at: new Date().toISOString(),
      durationMs: 1,
      status: 500,
      detail: '',
    });
    const data = { id: webhook.id, tenantId: shop.tenantId, webhookId: webhook.id, attempts };
    await shop.rows((tx) =>
      tx.delivery.create({
        data: { ...data, eventType: 'job.done', body: '{}', dueAt: new Date() },
      }),
    );
    expect(await shop.attempted(webhook, 10)).toMatchObject({
      status: 'failed',
      nextAttemptAt: null,
    });
  });

  test('a receiver that takes nothing for three days is switched off, and admins are told', async () => {
    const shop = await newShop();
    const { tenantId } = shop;
    const webhook = await subscribe(shop, '/silent');
    listener.answers.set('/silent', (reply) => reply.writeHead(500).end());
    const email = `${tenantId}@shop.test`;
    const attempts = Array(9).fill({ at: daysAgo(1), durationMs: 1, status: 500, detail: '' });
    const last = {
      attempts,
      eventType: 'job.done',
      body: '{}',
      dueAt: new Date(),
      createdAt: daysAgo(3.2),
    };
    await shop.rows(async (tx) => {
      await tx.user.create({
        data: { id: newId(), tenantId, email, role: 'admin', name: '', passwordHash: '' },
      });
      await tx.delivery.create({ data: { id: newId(), tenantId, webhookId: webhook.id, ...last } });
    });
    expect((await stage.mailbox.take(email)).text).toContain(`${listener.url('')} has taken no`);
    expect((await shop.get(`/v1/webhooks/${webhook.id}`)).enabled).toBe(false);
  });

  test("a 429 holds the receiver's other deliveries back too", async () => {
    const shop = await newShop();
    const { id: webhookId } = await subscribe(shop, '/busy');
    listener.answers.set('/busy', (reply) => reply.writeHead(429, { 'retry-after': '7200' }).end());
    const due = {
      tenantId: shop.tenantId,
      webhookId,
      eventType: 'job.done',
      body: '{}',
      dueAt: new Date(),
    };
    await shop.rows((tx) =>
      tx.delivery.createMany({ data: [1, 2, 3].map(() => ({ id: newId(), ...due })) }),
    );
    const where = { dueAt: { gt: daysAgo(-1 / 24) } };
    await until(
      'the pause',
      async () => (await shop.rows((tx) => tx.delivery.count({ where }))) === 3,
    );
    expect(listener.received('/busy')).toHaveLength(1);
  });

  test('workers that race for the same events and deliveries send each once', async () => {
    const shop = await newShop();
    const { tenantId, database } = shop;
    const { id: webhookId } = await subscribe(shop, '/shared');
    const jobs = await Promise.all(Array.from({ length: 12 }, () => shop.addJob()));
    await shop.rows(async (tx) => {
      for (const { id } of jobs) await publish(tx, tenantId, 'job.done', id);
    });
    const config = readConfig({ PROVEOUT_ALLOW_PRIVATE_WEBHOOKS: 'true' });
    const work = async () => {
      const [relay, sender] = [
        new EventRelay(database, config),
        new WebhookSender(database, config),
      ];
      while (await relay.step({ tenantId }));
      while (await sender.step({ tenantId, webhookId }, new AbortController().signal));
    };
    await Promise.all([work(), work(), work(), work()]);
    await until('every delivery', () =>
      shop.rows(
        async (tx) =>
          (await tx.event.count()) + (await tx.delivery.count({ where: { status: 'pending' } })) ===
          0,
      ),
    );
    const told = listener.received('/shared').map(({ body }) => JSON.parse(body).data.id);
    expect(told.sort()).toEqual(jobs.map(({ id }) => id).sort());
  });

  test('by default, loopback is refused as a target, new or changed', async () => {
    const shop = await newShop();
    const { id, url } = await subscribe(shop, '/private');
    const webhooks = new Webhooks(shop.database, readConfig({}));
    const caller = { tenantId: shop.tenantId, id: null, name: 'Test' };
    expect(() => webhooks.create(caller, { url })).toThrow(/not a public address/);
    await expect(webhooks.change(caller, id, { url })).rejects.toThrow(/not a public address/);
  });

  test('shows a secret once, and refuses what it cannot send', async () => {
    const shop = await newShop();
    const { secret, ...webhook } = await subscribe(shop, '/quiet');
    expect(Buffer.from(secret.replace(/^whsec_/, ''), 'base64')).toHaveLength(32);
    expect((await shop.get('/v1/webhooks')).data).toEqual([webhook]);
    expect(JSON.stringify(await shop.get('/v1/tenant/audit-log'))).not.toMatch(/whsec_|quiet/);

    const create = (body: object) => shop.send('POST', '/v1/webhooks', body);
    const { url } = webhook;
    await expectProblem(create({ url: url.replace('http', 'ftp') }), 400, /http or https/);
    await expectProblem(create({ url: url.replace('//', '//a:b@') }), 400, /password/);
    await expectProblem(create({ url, eventTypes: ['job.lost'] }), 400, /eventTypes\[0\]/);
    const replies = await Promise.all(Array.from({ length: 21 }, () => create({ url })));
    expect(replies.filter(({ status }) => status === 409)).toHaveLength(2);
  });
}
