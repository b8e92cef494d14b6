import { readdirSync } from 'node:fs';
import { examplePath, readExampleJson, type DemoClient } from './client';

/** Gives the demo shop two machines and a batch for each, so that its overview has a story. */
export async function showMorning(client: DemoClient): Promise<void> {
  const bay5 = { extends: 'illustrative-trunnion', name: 'Bay 5 (illustrative)' };
  for (const [profile, name, folder] of [
    [readExampleJson('machines/bay-3.json'), 'Gearbox parts', 'night'],
    [bay5, 'Five-axis work', 'five-axis'],
  ] as const) {
    const { id: machine } = await client.send('POST', 'machines', profile);
    const files = readdirSync(examplePath(folder)).map((file) => `${folder}/${file}`);
    await client.upload('batches', files, { name, machine });
  }
}
