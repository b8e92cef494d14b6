import { readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import type { Job, Problem } from '@proveout/contracts';
import { installedPath } from '@proveout/platform';
import { readTimes } from '../calibrate/read-times';

const POLL_MS = 500;

const pathOf = (name: string): string => installedPath('examples', 'calibration', name);

/** Gives a machine simulated run times, and a fit that waits to be accepted. Never rejects. */
export async function showCalibration(url: string, apiKey: string): Promise<void> {
  async function call<Reply = { id: string }>(
    path: string,
    body?: FormData | object,
  ): Promise<Reply> {
    const isForm = body instanceof FormData;
    const reply = await fetch(url + path, {
      method: body ? 'POST' : 'GET',
      headers: {
        authorization: `Bearer ${apiKey}`,
        ...(!isForm && { 'content-type': 'application/json' }),
      },
      body: isForm ? body : JSON.stringify(body),
    });
    const answer: unknown = await reply.json();
    if (!reply.ok) throw new Error((answer as Problem).detail);
    return answer as Reply;
  }

  async function prove(program: string, machine: string): Promise<Job> {
    const body = new FormData();
    body.append('files', new Blob([readFileSync(pathOf(program))]), program);
    body.append('options', JSON.stringify({ machine, frames: false, resolution: 0.5 }));
    let job = await call<Job>('/v1/jobs', body);
    while (job.finishedAt === null) {
      await pause(POLL_MS, undefined, { ref: false });
      job = await call(`/v1/jobs/${job.id}`);
    }
    return job;
  }

  try {
    const profile = JSON.parse(readFileSync(pathOf('machine.json'), 'utf8')) as object;
    const machine = await call('/v1/machines', profile);
    const jobs = new Map<string, Job>();
    for (const { program, time } of readTimes(pathOf('times.csv'))) {
      const job = jobs.get(program) ?? (await prove(program, machine.id));
      jobs.set(program, job);
      await call(`/v1/jobs/${job.id}/actual-times`, { actualS: time, note: 'Simulated' });
    }
    await call(`/v1/machines/${machine.id}/calibrations`, {});
  } catch (error) {
    console.error(`The example calibration was not submitted. ${(error as Error).message}`);
  }
}
