import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { reportSchema } from '@proveout/contracts';
import { Browser } from '../service/suites/access/people';
import { Client } from '../support';

export const BACKUP = join(__dirname, 'format-1/backup');

export const served = JSON.parse(readFileSync(join(__dirname, 'format-1/served.json'), 'utf8'));

/** The waiting job is left out, since it starts whenever the shop's night comes. */
export const endedJobs = served.replies['/v1/jobs'].data.filter(
  ({ id }) => id !== served.waitingJobId,
);

export const shopAt = (service: { url: string }) =>
  new Client(service, served.apiKey, served.tenantId);

async function bytesOf(reply: Promise<Response>) {
  const response = await reply;
  expect(response.status).toBe(200);
  return Buffer.from(await response.arrayBuffer());
}

const sha256Of = (bytes: Buffer) => createHash('sha256').update(bytes).digest('hex');

/** The service answers all that format 1's did. It may say more. */
export async function expectWhole(service: { url: string }) {
  const shop = shopAt(service);
  const replies = { ...served.replies, '/v1/jobs': { data: endedJobs } };
  for (const [path, before] of Object.entries<{ data?: { id: string }[] }>(replies)) {
    const now = await shop.get(path);
    if (!before.data) expect(now).toMatchObject(before);
    for (const item of before.data ?? []) {
      expect(now.data.find(({ id }) => id === item.id)).toMatchObject(item);
    }
  }
  for (const { id, artifacts } of endedJobs) {
    for (const { name, sha256 } of artifacts) {
      expect(sha256Of(await bytesOf(shop.request(`/v1/jobs/${id}/artifacts/${name}`)))).toBe(
        sha256,
      );
    }
  }
  for (const [id, sha256] of Object.entries(served.reportSha256s)) {
    const report = await bytesOf(shop.request(`/v1/jobs/${id}/report`));
    expect(sha256Of(report)).toBe(sha256);
    expect(reportSchema.safeParse(JSON.parse(report.toString())).error).toBeUndefined();
  }
  const [{ id, files }] = served.replies['/v1/tool-tables'].data;
  const table = shop.request(`/v1/tool-tables/${id}/versions/1/files/${files[0].sha256}`);
  expect(sha256Of(await bytesOf(table))).toBe(files[0].sha256);

  const browser = new Browser(service);
  await browser.signIn(served.user.email, served.user.password);
  expect((await (await browser.me()).json()).user).toMatchObject({ role: 'programmer' });
}
