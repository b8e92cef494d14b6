import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { Job, JobOptions, Problem } from '@proveout/contracts';
import { installedPath } from '@proveout/platform';

const POLL_MS = 250;

export const examplePath = (name: string): string => installedPath('examples', name);

export const readExampleJson = <Content extends object>(name: string): Content =>
  JSON.parse(readFileSync(examplePath(name), 'utf8')) as Content;

/** The demo is filled through the public routes, as any client would. */
export class DemoClient {
  constructor(
    private readonly url: string,
    private readonly apiKey: string,
  ) {}

  async send<Reply = { id: string }>(method: string, path: string, body?: object): Promise<Reply> {
    const isForm = body instanceof FormData;
    const reply = await fetch(`${this.url}/v1/${path}`, {
      method,
      headers: {
        authorization: `Bearer ${this.apiKey}`,
        ...(!isForm && { 'content-type': 'application/json' }),
      },
      body: isForm ? body : JSON.stringify(body),
    });
    const answer: unknown = await reply.json();
    if (!reply.ok) throw new Error((answer as Problem).detail);
    return answer as Reply;
  }

  /** The files are named from examples/, and arrive without their folders. */
  upload<Reply>(path: string, files: readonly string[], options: object): Promise<Reply> {
    const form = new FormData();
    for (const name of files) {
      form.append('files', new Blob([readFileSync(examplePath(name))]), basename(name));
    }
    form.append('options', JSON.stringify(options));
    return this.send('POST', path, form);
  }

  submit(files: readonly string[], options: JobOptions): Promise<Job> {
    return this.upload('jobs', files, options);
  }

  /** Submits, and waits for the job's end. */
  async prove(files: readonly string[], options: JobOptions): Promise<Job> {
    let job = await this.submit(files, options);
    while (job.finishedAt === null) {
      await pause(POLL_MS, undefined, { ref: false });
      job = await this.send('GET', `jobs/${job.id}`);
    }
    return job;
  }
}
