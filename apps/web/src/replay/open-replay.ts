import { proxy, transfer, wrap } from 'comlink';
import { ENGINE_VERSION, type JobInputs } from '@proveout/contracts';
import { request, requestJson } from '../api/request';
import { createPlayer } from './player';
import type { Player } from './types';
import type { Engine } from './worker';

const SHARE_OF_THE_DOWNLOAD = 0.15;

const NO_WORKER = 'The replay could not start in this browser. Reload the page to try again.';

/** Fetches a job's inputs and records its run in a worker, which lives until the signal ends it. */
export async function openReplay(
  jobId: string,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Player> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  signal.addEventListener('abort', () => worker.terminate());
  const broken = new Promise<never>((_, reject) => {
    worker.addEventListener('error', () => reject(new Error(NO_WORKER)));
  });
  try {
    return await Promise.race([load(jobId, worker, signal, onProgress), broken]);
  } catch (error) {
    worker.terminate();
    throw error;
  }
}

async function load(
  jobId: string,
  worker: Worker,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Player> {
  const path = `/v1/jobs/${encodeURIComponent(jobId)}/inputs`;
  const inputs = await requestJson<JobInputs>(path, { signal });
  const contents = await download(inputs, signal, (share) =>
    onProgress(SHARE_OF_THE_DOWNLOAD * share),
  );
  const engine = wrap<Engine>(worker);
  const buffers = [...contents.values()].map(({ buffer }) => buffer);
  const recording = await engine.load(
    inputs,
    transfer(contents, buffers),
    proxy((share: number) => onProgress(SHARE_OF_THE_DOWNLOAD * (1 - share) + share)),
  );
  const player = createPlayer(recording, engine, caveatOf(inputs));
  signal.addEventListener('abort', () => player.close());
  return player;
}

/** A file that the run never opened is needed by name alone: an upload may be a whole folder. */
async function download(
  { files }: JobInputs,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Map<string, Uint8Array<ArrayBuffer>>> {
  const contents = new Map<string, Uint8Array<ArrayBuffer>>();
  const needed = files.filter(({ isNeeded }) => isNeeded);
  const totalBytes = needed.reduce((sum, { sizeBytes }) => sum + sizeBytes, 1);
  let doneBytes = 0;
  await Promise.all(
    needed.map(async ({ name, url, sizeBytes }) => {
      contents.set(name, new Uint8Array(await (await request(url, { signal })).arrayBuffer()));
      onProgress((doneBytes += sizeBytes) / totalBytes);
    }),
  );
  return contents;
}

function caveatOf({ engine }: JobInputs): string | undefined {
  if (engine === ENGINE_VERSION) return undefined;
  return (
    `Version ${engine} judged this job and version ${ENGINE_VERSION} replays it, ` +
    'so the two may differ. Run it again to be sure.'
  );
}
