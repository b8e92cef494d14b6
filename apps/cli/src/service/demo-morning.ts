import { readFileSync, readdirSync } from 'node:fs';
import type { Problem } from '@proveout/contracts';
import { installedPath } from '@proveout/platform';

/** Gives the demo shop two machines and a batch for each, so that its overview has a story. */
export async function submitMorning(url: string, apiKey: string): Promise<void> {
  async function post(route: string, options: object, folder?: string): Promise<string> {
    const body = new FormData();
    body.append('options', JSON.stringify(options));
    for (const name of folder ? readdirSync(folder) : []) {
      body.append('files', new Blob([readFileSync(`${folder}/${name}`)]), name);
    }
    const headers = { authorization: `Bearer ${apiKey}` };
    const reply = await fetch(url + route, { method: 'POST', headers, body });
    const { id, detail } = (await reply.json()) as Partial<Problem & { id: string }>;
    if (!id) throw new Error(detail);
    return id;
  }

  try {
    const bay3 = readFileSync(installedPath('examples', 'machines', 'bay-3.json'), 'utf8');
    const bay5 = { extends: 'illustrative-trunnion', name: 'Bay 5 (illustrative)' };
    for (const [profile, name, folder] of [
      [JSON.parse(bay3) as object, 'Gearbox parts', 'night'],
      [bay5, 'Five-axis work', 'five-axis'],
    ] as const) {
      const machine = await post('/v1/machines', profile);
      await post('/v1/batches', { name, machine }, installedPath('examples', folder));
    }
  } catch (error) {
    console.error(`The example batches were not submitted. ${(error as Error).message}`);
  }
}
