import { existsSync, readdirSync } from 'node:fs';
import { examplePath, readExampleJson, type DemoClient } from './client';

/** Each examples/NAME.H, with its NAME.setup.json. */
export async function showFirstJobs(client: DemoClient): Promise<void> {
  for (const program of readdirSync(examplePath('.')).filter((name) => name.endsWith('.H'))) {
    const setup = program.replace(/\.H$/, '.setup.json');
    await client.submit(
      [program],
      existsSync(examplePath(setup)) ? { setup: readExampleJson(setup) } : {},
    );
  }
}
