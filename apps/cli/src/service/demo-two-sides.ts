import { readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import type { Job, JobOptions, Problem, Setup } from '@proveout/contracts';
import { installedPath } from '@proveout/platform';

const POLL_MS = 500;

const read = (name: string): Buffer<ArrayBuffer> =>
  readFileSync(installedPath('examples', 'two-sides', name));

const setupOf = (name: string): Setup => JSON.parse(read(`${name}.setup.json`).toString()) as Setup;

/** Cuts a guide block from both sides. The second side gouges its design model. Never rejects. */
export async function showTwoSides(url: string, apiKey: string): Promise<void> {
  async function call(path: string, body?: FormData): Promise<Job> {
    const headers = { authorization: `Bearer ${apiKey}` };
    const reply = await fetch(url + path, { method: body ? 'POST' : 'GET', headers, body });
    const answer: unknown = await reply.json();
    if (!reply.ok) throw new Error((answer as Problem).detail);
    return answer as Job;
  }

  function submit(names: string[], options: JobOptions): Promise<Job> {
    const body = new FormData();
    for (const name of names) body.append('files', new Blob([read(name)]), name);
    body.append('options', JSON.stringify(options));
    return call('/v1/jobs', body);
  }

  try {
    let first = await submit(['GUIDE-1.H'], { setup: setupOf('GUIDE-1') });
    while (first.finishedAt === null) {
      await pause(POLL_MS, undefined, { ref: false });
      first = await call(`/v1/jobs/${first.id}`);
    }
    const { stock, ...setup } = setupOf('GUIDE-2');
    const stockFrom = { job: first.id, placement: stock?.placement };
    await submit(['GUIDE-2.H', 'guide.stl'], { setup, stockFrom });
  } catch (error) {
    console.error(`The example with two sides was not submitted. ${(error as Error).message}`);
  }
}
