import { type ChildProcess, fork } from 'node:child_process';
import { getPriority, setPriority } from 'node:os';
import { join } from 'node:path';
import {
  type ChildMessage,
  type Failure,
  OUT_OF_MEMORY,
  type Order,
  type OutcomeOf,
  STOP_SIGNALS,
  type TaskOrder,
} from './protocol';

export interface Limits {
  timeoutS: number;
  memoryMb: number;
  niceness: number;
}

export interface Supervision {
  signal: AbortSignal;
  onProgress(share: number): void;
}

const STDERR_KEPT = 4000;

/** A child process with the engine loaded. It holds one job at a time, so one bad program costs one job. */
export class EngineProcess {
  /** As measured at the end of its last job. */
  residentMb = 0;
  private readonly child: ChildProcess;
  private readonly ended: Promise<NodeJS.Signals | null>;
  private stderr = '';

  constructor(private readonly limits: Limits) {
    const { memoryMb, niceness } = limits;
    this.child = fork(join(__dirname, 'child.js'), [String(memoryMb), String(process.pid)], {
      execArgv: [`--max-old-space-size=${memoryMb}`],
      // It reads users' files and has no use for the stores' passwords.
      env: {},
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    // At once, so that the threads which Node is about to start inherit it.
    if (this.child.pid) setPriority(this.child.pid, Math.min(19, getPriority() + niceness));
    this.child.stderr?.on('data', (text: Buffer) => {
      this.stderr = `${this.stderr}${text}`.slice(-STDERR_KEPT);
    });
    this.ended = new Promise((resolve, reject) => {
      this.child.on('close', (_status, signal) => resolve(signal)).on('error', reject);
    });
    // A process that could not be started is reported to the job that it is given.
    this.ended.catch(() => undefined);
  }

  get alive(): boolean {
    return this.child.connected && !this.child.killed;
  }

  async run<Given extends Order | TaskOrder>(
    order: Given,
    { signal, onProgress }: Supervision,
  ): Promise<OutcomeOf<Given> | Failure> {
    const { timeoutS } = this.limits;
    const kill = (): void => this.kill();
    let timedOut = false;
    const timer = setTimeout(() => {
      timedOut = true;
      kill();
    }, timeoutS * 1000);
    signal.addEventListener('abort', kill);
    try {
      const end = await Promise.race([this.carryOut(order, onProgress), this.ended]);
      signal.throwIfAborted();
      if (end && typeof end === 'object') return end;
      if (!timedOut) return this.causeOfDeath(end);
      return { kind: 'failed', reason: `The simulation exceeded its time limit of ${timeoutS} s.` };
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', kill);
      this.child.removeAllListeners('message');
    }
  }

  kill(): void {
    this.child.kill('SIGKILL');
  }

  private carryOut<Given extends Order | TaskOrder>(
    order: Given,
    onProgress: (share: number) => void,
  ): Promise<OutcomeOf<Given>> {
    return new Promise((resolve) => {
      this.child.on('message', (message: ChildMessage) => {
        if (message.kind === 'progress') return onProgress(message.share);
        this.residentMb = message.residentMb;
        resolve(message.outcome as OutcomeOf<Given>);
      });
      // If the order cannot be sent the child has ended, and its end tells why.
      if (this.child.connected) this.child.send(order, () => undefined);
    });
  }

  private causeOfDeath(signal: NodeJS.Signals | null): Failure {
    const { stderr, limits } = this;
    // The child ignores these once it has loaded. They say nothing about the job.
    if (signal && STOP_SIGNALS.includes(signal))
      throw new Error('The simulation was told to stop.');
    if (signal === OUT_OF_MEMORY || stderr.includes('out of memory')) {
      const reason = `The simulation exceeded its memory limit of ${limits.memoryMb} MB. Try a coarser resolution.`;
      return { kind: 'failed', reason };
    }
    const cause = signal ? `was ended by ${signal}` : 'met a fault in Proveout';
    const reason = `The simulation ${cause}. The program was not judged.`;
    return { kind: 'failed', reason, stderr };
  }
}
