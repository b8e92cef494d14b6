import type { Setup } from '@proveout/contracts';
import { readExampleJson, type DemoClient } from './client';

const setupOf = (name: string): Setup => readExampleJson(`two-sides/${name}.setup.json`);

/** Cuts a guide block from both sides. The second side gouges its design model. */
export async function showTwoSides(client: DemoClient): Promise<void> {
  const first = await client.prove(['two-sides/GUIDE-1.H'], { setup: setupOf('GUIDE-1') });
  const { stock, ...setup } = setupOf('GUIDE-2');
  const stockFrom = { job: first.id, placement: stock?.placement };
  await client.submit(['two-sides/GUIDE-2.H', 'two-sides/guide.stl'], { setup, stockFrom });
}
