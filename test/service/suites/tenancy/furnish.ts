import { newId } from '@proveout/platform';
import type { Client } from '../../../support';
import { AIR } from '../../programs';
import type { People } from '../access/people';

const LIBRARIES = {
  '/v1/tool-tables': { name: 'Crib', tools: [{ number: 1, radius: 5 }] },
  '/v1/fixtures': { name: 'Vice', parts: [{ box: { min: [0, 0, 0], max: [10, 10, 10] } }] },
};

/** Gives the tenant one of everything that lasts. */
export async function furnish(shop: Client, { sql, addUser }: People, ownUrl: string) {
  const job = await shop.verify({ 'AIR.H': AIR }, { resolution: 1 });
  const machine = await (await shop.send('POST', '/v1/machines', {})).json();
  await shop.send('POST', `/v1/jobs/${job.id}/actual-times`, { actualS: 60 });
  await shop.send('POST', `/v1/machines/${machine.id}/calibrations`);
  await shop.send('POST', `/v1/jobs/${job.id}/machine-comparisons`);
  await addUser(shop, 'viewer');

  const insert = (table: string, row: object) => {
    const columns = Object.keys(row);
    const places = columns.map((_, index) => `$${index + 2}`);
    return sql(
      `INSERT INTO ${table} (tenant_id, ${columns}) VALUES ($1, ${places})`,
      shop.tenantId,
      ...Object.values(row),
    );
  };
  for (const [path, item] of Object.entries(LIBRARIES)) {
    const { id } = await (await shop.send('POST', path, item)).json();
    await insert('job_pins', { job_id: job.id, item_id: id, version: 1 });
  }
  const webhook = newId();
  await insert('webhooks', {
    id: webhook,
    url: `${ownUrl}/healthz`,
    secret: 'whsec_AAAA',
    event_types: [],
    enabled: false,
  });
  await insert('deliveries', {
    id: newId(),
    webhook_id: webhook,
    event_type: 'job.done',
    body: '{}',
    status: 'failed',
  });
  await insert('acceptances', { job_id: job.id, finding: 0, reason: 'Seen', accepted_by: 'Kim' });
  const batch = newId();
  await insert('batches', { id: batch, name: 'Night', request_sha256: '' });
  // Housekeeping removes a finished batch that has no jobs, so it ends only once it has one.
  await sql('UPDATE jobs SET batch_id = $1 WHERE id = $2', batch, job.id);
  await sql('UPDATE batches SET finished_at = now() WHERE id = $1', batch);
  await insert('invitations', {
    id: newId(),
    email: 'new@shop.test',
    role: 'viewer',
    sha256: newId(),
    expires_at: new Date(Date.now() + 86_400_000),
  });
  await shop.send('POST', '/v1/api-keys', { name: 'Spare', scopes: ['read'] });
}
