import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Inject, Injectable } from '@nestjs/common';
import {
  CONFIG,
  type Config,
  LOG,
  type Log,
  MAX_ATTEMPTS,
  ObjectStore,
  withScratchFolder,
} from '@proveout/platform';
import type { Supervision } from '../simulation/engine-process';
import { Patience } from './patience';

const HEARTBEAT_MS = 500;

export const GIVEN_UP = `Given up after ${MAX_ATTEMPTS} attempts: each time, a worker or a store failed.`;

/** A worker's claim on a job or a task. Both writes give false once the claim is void. */
export interface Hold {
  heartbeat(progress: number): Promise<boolean>;
  handBack(): Promise<boolean>;
  /** The work was interrupted, or threw. */
  onBroken?(): void;
}

export interface Shift extends Supervision {
  /** Shared with the engine's process, and removed afterwards. */
  folder: string;
  /** Copies objects into the folder. Takes each one's key by its SHA-256. */
  fetch(objects: ReadonlyMap<string, string>): Promise<void>;
}

/** Keeps a claim alive while its work goes on, and stops the work when the claim or the worker ends. */
@Injectable()
export class Shifts {
  constructor(
    private readonly objects: ObjectStore,
    private readonly patience: Patience,
    @Inject(CONFIG) private readonly config: Config,
    @Inject(LOG) private readonly log: Log,
  ) {}

  async work(
    hold: Hold,
    shutdown: AbortSignal,
    work: (shift: Shift) => Promise<void>,
  ): Promise<void> {
    let progress = 0;
    const interruption = new AbortController();
    const { signal } = interruption;
    const interrupt = (): void => interruption.abort();
    const heartbeat = setInterval(() => {
      hold.heartbeat(progress).then(
        (held) => held || interrupt(),
        (err: unknown) => this.log.warn({ err }, 'A heartbeat failed'),
      );
    }, HEARTBEAT_MS);
    shutdown.addEventListener('abort', interrupt);
    try {
      if (shutdown.aborted) interrupt();
      await withScratchFolder(this.config, (folder) =>
        work({
          folder,
          signal,
          onProgress: (share) => (progress = share),
          fetch: (objects) => this.fetch(objects, folder, signal),
        }),
      );
    } catch (error) {
      hold.onBroken?.();
      if (!signal.aborted) throw error;
      if (await hold.handBack()) this.log.info('A job was handed back');
    } finally {
      clearInterval(heartbeat);
      shutdown.removeEventListener('abort', interrupt);
    }
  }

  private async fetch(
    objects: ReadonlyMap<string, string>,
    folder: string,
    signal: AbortSignal,
  ): Promise<void> {
    for (const [sha256, key] of objects) {
      await this.patience.insist(signal, async () => {
        const content = await this.objects.get(key);
        await pipeline(content, createWriteStream(join(folder, sha256)), { signal });
      });
    }
  }
}
