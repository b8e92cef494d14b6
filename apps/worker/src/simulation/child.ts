// Simulates jobs and does tasks, one at a time. Arguments: the memory limit in MB, the worker's pid.
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { Refusal } from '@proveout/contracts';
import { serializeReport, verify } from '@proveout/verify';
import { TASK_WORK } from '../tasks/work';
import { digestOf } from './digest';
import { engineInput } from './engine-input';
import { nodeThreads } from './node-threads';
import {
  type ChildMessage,
  type Failure,
  type Order,
  type Outcome,
  REPORT_FILE,
  STOP_SIGNALS,
  type TaskOrder,
  type TaskOutcome,
} from './protocol';

const PROGRESS_STEP = 0.01;

function tell(message: ChildMessage): void {
  process.send?.(message);
}

function progressTeller(): (share: number) => void {
  let toldShare = 0;
  return (share) => {
    if (share < toldShare + PROGRESS_STEP) return;
    toldShare = share;
    tell({ kind: 'progress', share: Math.min(share, 1) });
  };
}

async function answer({ task, folder, input }: TaskOrder): Promise<TaskOutcome> {
  const result = await TASK_WORK[task](input as never, folder, progressTeller());
  return { kind: 'done', result: JSON.stringify(result) };
}

async function prove(order: Order): Promise<Outcome> {
  const { report, artifacts, toolsAsked } = await verify({
    ...engineInput(order),
    glb: true,
    threads: nodeThreads(order.threadCount ?? 1),
    onProgress: progressTeller(),
  });
  writeFileSync(join(order.folder, REPORT_FILE), serializeReport(report));
  const stored = artifacts.map(({ name, bytes }) => {
    const sha256 = createHash('sha256').update(bytes).digest('hex');
    writeFileSync(join(order.folder, sha256), bytes);
    return { name, sha256, sizeBytes: bytes.length };
  });
  return {
    kind: 'done',
    ...digestOf(report, toolsAsked),
    artifacts: stored,
  };
}

const [memoryMb, workerPid] = process.argv.slice(2).map(Number);
new Worker(join(__dirname, 'watchdog.js'), { workerData: { memoryMb, workerPid } }).unref();

// A Ctrl-C or a service manager's stop reaches every process at once; the worker ends this one.
for (const signal of STOP_SIGNALS) process.on(signal, () => undefined);

process.on('message', (order: Order | TaskOrder) => {
  const work: Promise<Outcome | TaskOutcome> = 'task' in order ? answer(order) : prove(order);
  void work
    .catch((error: unknown): Failure => {
      if (!(error instanceof Refusal)) throw error;
      return { kind: 'failed', reason: error.message };
    })
    .then((outcome) => {
      tell({ kind: 'ended', outcome, residentMb: process.memoryUsage.rss() / 2 ** 20 });
    });
});
