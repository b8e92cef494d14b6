import { existsSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import pc from 'picocolors';
import {
  type JobOptions,
  type Placement,
  type Priority,
  Refusal,
  batchSchema,
  jobSchema,
  reportSchema,
} from '@proveout/contracts';
import { printable } from '../printable';
import { summarize } from '../verify/summary';
import { type EndedJob, exitStatusOf, summarizeBatch, whyNotJudged } from './outcome';
import { packParcel } from './parcel';
import { ServiceClient } from './service-client';

export interface SubmitFlags {
  readonly url: string;
  readonly wait?: boolean;
  readonly machine?: string;
  readonly setup?: string;
  readonly tools?: string;
  readonly toolTable?: string;
  readonly fixture?: JobOptions['fixtures'];
  readonly stockFrom?: string;
  readonly placement?: Placement;
  readonly resolution?: number;
  readonly priority?: Priority;
  readonly externalId?: string;
  readonly label?: JobOptions['labels'];
  readonly idempotencyKey?: string;
  readonly json?: boolean;
}

const PAUSE_MS = { first: 200, growth: 1.2, longest: 5000 };

const print = (text: string): void => void process.stdout.write(text);
const note = (text: string): void => console.error(printable(text));
const asJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
const retrying = (message: string): void => note(`${message} Still waiting.`);

/** Returns the exit status. */
export async function runSubmit(paths: string[], flags: SubmitFlags): Promise<number> {
  const client = new ServiceClient(flags.url, process.env.PROVEOUT_API_KEY?.trim());
  const { machine, toolTable, fixture, resolution, priority, externalId, label } = flags;
  if (machine && /\.json$/i.test(machine) && existsSync(machine)) {
    throw new Refusal(`Add ${machine} to the service with POST /v1/machines, and give its id.`);
  }
  if (flags.placement && !flags.stockFrom) {
    throw new Refusal('--placement needs --stock-from. Other STL files are placed in the setup.');
  }
  const parcel = await packParcel(paths, flags);
  const options = {
    ...parcel.options,
    ...{ machine, toolTable, fixtures: fixture, resolution, priority, externalId, labels: label },
    stockFrom: flags.stockFrom && { job: flags.stockFrom, placement: flags.placement },
  };
  const [route, follow] = parcel.isBatch ? ['/v1/batches', followBatch] : ['/v1/jobs', followJob];
  const reply = await client.upload(route, parcel.files, options, flags.idempotencyKey);
  return follow(client, reply, flags);
}

async function followJob(
  client: ServiceClient,
  reply: string,
  flags: SubmitFlags,
): Promise<number> {
  const accepted = client.parse(jobSchema, reply);
  const { id, main, notBefore } = accepted;
  const start = notBefore ? `, to start from ${notBefore}` : '';
  announce(`Submitted ${main} as job ${id}${start}.`, accepted, flags);
  if (!flags.wait) return 0;

  const job = await poll(
    async () => client.parse(jobSchema, await client.read(`/v1/jobs/${id}`, retrying)),
    ({ status }) => status !== 'queued' && status !== 'running',
  );
  if (!job.verdict) throw new Refusal(whyNotJudged(job));
  print(flags.json ? await reportOf(client, job) : await findingsOf(client, job));
  return exitStatusOf([job]);
}

async function followBatch(
  client: ServiceClient,
  reply: string,
  flags: SubmitFlags,
): Promise<number> {
  const accepted = client.parse(batchSchema, reply);
  const { id, name, jobCount, skipped } = accepted;
  for (const { path, reason } of skipped) note(`Skipped ${path}: ${reason}`);
  const jobs = jobCount === 1 ? '1 job' : `${jobCount} jobs`;
  announce(`Submitted ${name} as batch ${id}, with ${jobs}.`, accepted, flags);
  if (!flags.wait) return 0;

  const batch = await poll(
    async () => client.parse(batchSchema, await client.read(`/v1/batches/${id}`, retrying)),
    ({ status }) => status === 'finished',
  );
  for (const job of flags.json ? [] : batch.jobs) {
    const text = job.verdict ? await findingsOf(client, job) : `${whyNotJudged(job)}\n`;
    print(`${pc.bold(printable(job.main))}\n${text}\n`);
  }
  print(flags.json ? asJson(batch) : summarizeBatch(batch));
  const deleted = batch.jobs.length < jobCount ? [{ verdict: null }] : [];
  return exitStatusOf([...batch.jobs, ...deleted]);
}

/** With `--wait`, standard output is kept for the result. */
function announce(sentence: string, accepted: object, { wait, json }: SubmitFlags): void {
  if (wait) note(sentence);
  else print(json ? asJson(accepted) : `${printable(sentence)}\n`);
}

async function poll<State>(
  read: () => Promise<State>,
  isOver: (state: State) => boolean,
): Promise<State> {
  for (let pauseMs = PAUSE_MS.first; ; pauseMs *= PAUSE_MS.growth) {
    const state = await read();
    if (isOver(state)) return state;
    await delay(Math.min(pauseMs, PAUSE_MS.longest));
  }
}

const reportOf = (client: ServiceClient, { id }: EndedJob): Promise<string> =>
  client.read(`/v1/jobs/${id}/report`, retrying);

async function findingsOf(client: ServiceClient, job: EndedJob): Promise<string> {
  const report = client.parse(reportSchema, await reportOf(client, job));
  return summarize(report, `/v1/jobs/${job.id}/artifacts`, pc);
}
