import { readdirSync } from 'node:fs';
import type { Job, Page } from '@proveout/contracts';
import { examplePath, readExampleJson, type DemoClient } from './client';

/** Adds the machines in examples/fleet, and asks which of the shop's can run the bracket. */
export async function showFleet(client: DemoClient): Promise<void> {
  const { data } = await client.send<Page<Job>>('GET', 'jobs?search=BRACKET.H&sort=createdAt');
  for (const name of readdirSync(examplePath('fleet'))) {
    await client.send('POST', 'machines', readExampleJson(`fleet/${name}`));
  }
  await client.send('POST', `jobs/${data[0].id}/machine-comparisons`, {});
}
