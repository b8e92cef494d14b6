import { pino } from 'pino';
import { batchOutcomeSchema } from '@proveout/contracts';
import { postMail, publish, readConfig } from '@proveout/platform';
import { MailSender } from '../../../../apps/worker/src/outbox/mail-sender';
import { until } from '../../../support';
import type { Stage } from '../../stage';
import { type Bench, daysAgo } from './bench';

const finding = (severity: string, block: number) => ({
  severity,
  block,
  file: 'C.H',
  message: `An ${severity}.`,
});

export function mailSuite(stage: Stage, { listener, newShop, subscribe }: Bench) {
  test("a batch's end is summed up by mail and by webhook, in the tenant's time", async () => {
    const shop = await newShop();
    const summaryEmails = ['early@shop.test', 'late@shop.test'];
    await shop.call('PATCH', '/v1/tenant', { timeZone: 'Europe/Berlin', summaryEmails });
    const webhook = await subscribe(shop, '/summary', ['batch.finished']);
    const { id: batchId } = await shop.addBatch({
      name: 'Pumps\r\nBcc: thief@shop.test',
      createdAt: new Date('2026-07-01T16:00Z'),
      skipped: [{ path: 'notes.txt', reason: 'No program uses it.' }],
    });
    const unjudged = { batchId, verdict: null };
    await shop.addJob({ batchId, main: 'A.H', machiningTimeS: 3600 });
    await shop.addJob({
      batchId,
      main: 'B.H',
      machiningTimeS: 1800,
      verdict: 'fail',
      signedOffBy: 'Jörg',
    });
    await shop.addJob({ batchId, main: 'C.H', machiningTimeS: 61, verdict: 'fail' }, [
      finding('info', 1),
      finding('warning', 2),
      ...[3, 4, 5].map((block) => finding('error', block)),
    ]);
    await shop.addJob({
      ...unjudged,
      main: 'D.H',
      status: 'failed',
      failureReason: 'Out of time.',
    });
    await shop.addJob({ ...unjudged, main: 'E.H', status: 'cancelled' });
    await shop.addJob({ batchId, main: 'F.H', verdict: 'incomplete', signedOffBy: 'Jörg' });
    await shop.addJob({ batchId, main: 'G.H', machiningTimeS: 900, verdict: 'warn' });
    await shop.rows(async (tx) => {
      await tx.batch.updateMany({ data: { finishedAt: new Date('2026-07-01T22:30Z') } });
      await publish(tx, shop.tenantId, 'batch.finished', batchId);
    });

    for (const address of summaryEmails) {
      const { recipients, headers, text } = await stage.mailbox.take(address);
      expect(recipients).toEqual([address]);
      expect(headers.filter((header) => header.includes('thief'))).toEqual([
        'Subject: 2 cleared, 1 to sign off, 4 blocked: Pumps Bcc: thief@shop.test',
      ]);
      expect(text.split('\n').filter((line) => !line.includes('/jobs/'))).toEqual([
        'Batch:     Pumps Bcc: thief@shop.test',
        'Submitted: Wed 1 Jul 2026, 18:00 (Europe/Berlin)',
        'Finished:  Thu 2 Jul 2026, 00:30',
        'Cleared:   1.50 machine hours',
        '',
        'Blocked (4)',
        '  C.H: fail, 0:01:01',
        ...[3, 4, 5].map((block) => `    C.H, block ${block}: An error.`),
        '    And 1 more in the report.',
        '  D.H: could not be judged',
        '    Out of time.',
        '  E.H: cancelled',
        '    It was cancelled before it was verified.',
        '  F.H: incomplete, signed off by Jörg',
        '',
        'Need a sign-off (1)',
        '  G.H: warn, 0:15:00',
        '',
        'Cleared (2)',
        '  A.H: pass, 1:00:00',
        '  B.H: fail, signed off by Jörg, 0:30:00',
        '',
        'Files not verified (1)',
        '  notes.txt: No program uses it.',
        '',
      ]);
    }
    await shop.attempted(webhook, 1);
    const { data } = JSON.parse(listener.received('/summary')[0].body);
    expect(batchOutcomeSchema.parse(data)).toMatchObject({
      finishedAt: '2026-07-02T00:30:00.000+02:00',
      clearedMachiningTimeS: 5400,
      cleared: [{ main: 'A.H' }, { main: 'B.H' }],
      review: [{ main: 'G.H' }],
      blocked: ['C.H', 'D.H', 'E.H', 'F.H'].map((main) => ({ main })),
    });
  });

  test('a mail is tried again after a passing refusal, and not for an unknown recipient', async () => {
    const shop = await newShop();
    const { mailbox } = stage;
    mailbox.refusals.set('busy@shop.test', [451]).set('nobody@shop.test', [550]);
    await shop.rows(async (tx) => {
      for (const recipient of ['busy@shop.test', 'nobody@shop.test']) {
        await postMail(tx, shop.tenantId, { recipient, subject: 'Hi\r\nX-Forged: 1', text: 'Hi' });
      }
    });
    const waiting = () => shop.rows((tx) => tx.mail.count());
    await until('a refusal', () => mailbox.refusals.get('busy@shop.test')!.length === 0);
    await until('both mails to leave', async () => {
      // Brings a retry forward, and leaves a lease, which is longer, alone.
      const where = { attempts: 1, dueAt: { lt: new Date(Date.now() + 60_000) } };
      await shop.rows((tx) => tx.mail.updateMany({ where, data: { dueAt: new Date() } }));
      return (await waiting()) === 0;
    });
    const { headers } = await mailbox.take('busy@shop.test');
    expect(headers.filter((header) => header.startsWith('X-Forged'))).toEqual([]);
    expect(mailbox.mails.flatMap(({ recipients }) => recipients)).not.toContain('nobody@shop.test');
  });

  test('with no SMTP_URL a mail is dropped, and one line of the log says so', async () => {
    const shop = await newShop();
    const { tenantId } = shop;
    await shop.rows(async (tx) => {
      // Hides the mail from the installation's own worker, which has a server to send it to.
      await tx.tenant.updateMany({ data: { deletedAt: new Date(), tidyAt: daysAgo(-1) } });
      await postMail(tx, tenantId, {
        recipient: 'secret@shop.test',
        subject: 'secret',
        text: 'secret',
      });
    });
    const lines: string[] = [];
    const log = pino({}, { write: (line) => lines.push(line) });
    await new MailSender(shop.database, readConfig({}), log).step({ tenantId });
    expect(lines).toEqual([expect.stringContaining('SMTP_URL is not set')]);
    expect(lines[0]).not.toContain('secret');
    expect(await shop.rows((tx) => tx.mail.count())).toBe(0);
  });
}
