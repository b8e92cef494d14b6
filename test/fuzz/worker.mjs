// Judges each case that it is sent, in a thread that can be ended.
import { parentPort } from 'node:worker_threads';
import { judge } from './judge.mjs';

parentPort.on('message', (job) =>
  judge(job).then(
    (verdict) => parentPort.postMessage({ verdict }),
    (error) => parentPort.postMessage({ fault: String(error?.stack ?? error) }),
  ),
);
