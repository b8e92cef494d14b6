import type { ToolTable } from '@proveout/contracts';
import type { DemoClient } from './client';

const crib = (slotFluteLength: number): ToolTable => ({
  name: 'Lid tools',
  tools: [
    { number: 1, radius: 2, fluteLength: 8 },
    { number: 2, radius: 4, fluteLength: slotFluteLength },
  ],
});

/** Two revisions of a program to compare, and then a shorter tool, which makes their verdicts stale. */
export async function showChanges(client: DemoClient): Promise<void> {
  const { id: toolTable } = await client.send('POST', 'tool-tables', crib(16));
  for (const revision of ['a', 'b']) {
    await client.submit([`changes/${revision}/LID.H`], { toolTable, labels: { revision } });
  }
  await client.send('PUT', `tool-tables/${toolTable}`, crib(6));
}
