// Simulates jobs, one at a time. Arguments: the memory limit in MB, the worker's pid.
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { Refusal } from '@proveout/contracts';
import { serializeReport, verify } from '@proveout/verify';
import { digestOf } from './digest';
import { engineInput } from './engine-input';
import { nodeThreads } from './node-threads';
import { type ChildMessage, type Order, type Outcome, REPORT_FILE, STOP_SIGNALS } from './protocol';

const PROGRESS_STEP = 0.01;

function tell(message: ChildMessage): void {
  process.send?.(message);
}

async function carryOut(order: Order): Promise<Outcome> {
  let toldShare = 0;
  const { report, artifacts } = await verify({
    ...engineInput(order),
    glb: true,
    threads: nodeThreads(order.threadCount ?? 1),
    onProgress(share) {
      if (share < toldShare + PROGRESS_STEP) return;
      toldShare = share;
      tell({ kind: 'progress', share: Math.min(share, 1) });
    },
  });
  writeFileSync(join(order.folder, REPORT_FILE), serializeReport(report));
  const stored = artifacts.map(({ name, bytes }) => {
    const sha256 = createHash('sha256').update(bytes).digest('hex');
    writeFileSync(join(order.folder, sha256), bytes);
    return { name, sha256, sizeBytes: bytes.length };
  });
  return {
    kind: 'done',
    ...digestOf(report),
    artifacts: stored,
  };
}

const [memoryMb, workerPid] = process.argv.slice(2).map(Number);
new Worker(join(__dirname, 'watchdog.js'), { workerData: { memoryMb, workerPid } }).unref();

// A Ctrl-C or a service manager's stop reaches every process at once; the worker ends this one.
for (const signal of STOP_SIGNALS) process.on(signal, () => undefined);

process.on('message', (order: Order) => {
  void carryOut(order)
    .catch((error: unknown): Outcome => {
      if (!(error instanceof Refusal)) throw error;
      return { kind: 'failed', reason: error.message };
    })
    .then((outcome) => {
      tell({ kind: 'ended', outcome, residentMb: process.memoryUsage.rss() / 2 ** 20 });
    });
});
