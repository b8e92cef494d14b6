import { readFileSync } from 'node:fs';
import type { Problem, ToolTable } from '@proveout/contracts';
import { installedPath } from '@proveout/platform';

const crib = (slotFluteLength: number): ToolTable => ({
  name: 'Lid tools',
  tools: [
    { number: 1, radius: 2, fluteLength: 8 },
    { number: 2, radius: 4, fluteLength: slotFluteLength },
  ],
});

/** Two revisions of a program to compare, and then a shorter tool, which makes their verdicts stale. */
export async function showChanges(url: string, apiKey: string): Promise<void> {
  async function send(method: string, path: string, content: FormData | object): Promise<string> {
    const isForm = content instanceof FormData;
    const reply = await fetch(`${url}/v1/${path}`, {
      method,
      headers: {
        authorization: `Bearer ${apiKey}`,
        ...(!isForm && { 'content-type': 'application/json' }),
      },
      body: isForm ? content : JSON.stringify(content),
    });
    const { id, detail } = (await reply.json()) as { id: string } & Partial<Problem>;
    if (!reply.ok) throw new Error(detail);
    return id;
  }

  try {
    const toolTable = await send('POST', 'tool-tables', crib(16));
    for (const revision of ['a', 'b']) {
      const program = readFileSync(installedPath('examples', 'changes', revision, 'LID.H'));
      const form = new FormData();
      form.append('files', new Blob([program]), 'LID.H');
      form.append('options', JSON.stringify({ toolTable, labels: { revision } }));
      await send('POST', 'jobs', form);
    }
    await send('PUT', `tool-tables/${toolTable}`, crib(6));
  } catch (error) {
    console.error(`The example LID.H was not submitted. ${(error as Error).message}`);
  }
}
