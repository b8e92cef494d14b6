import { setTimeout as delay } from 'node:timers/promises';
import { Inject, Injectable } from '@nestjs/common';
import { Database } from './database/database';
import { LOG, type Log } from './log';
import { ObjectStore } from './objects/object-store';
import { JobQueue } from './queue/job-queue';

const PATIENCE_MS = 3000;

@Injectable()
export class Readiness {
  private readonly stores: Record<string, { check(): Promise<void> }>;

  constructor(
    database: Database,
    queue: JobQueue,
    objects: ObjectStore,
    @Inject(LOG) private readonly log: Log,
  ) {
    this.stores = { database, queue, 'object store': objects };
  }

  /** The names of the stores that do not answer. The causes go to the log only. */
  async unavailable(except?: string): Promise<string[]> {
    const asked = Object.entries(this.stores).filter(([name]) => name !== except);
    const names = await Promise.all(
      asked.map(async ([name, store]) => {
        try {
          await Promise.race([store.check(), giveUp()]);
          return [];
        } catch (err) {
          this.log.warn({ err }, `The ${name} is not ready`);
          return [name];
        }
      }),
    );
    return names.flat();
  }
}

async function giveUp(): Promise<never> {
  await delay(PATIENCE_MS, undefined, { ref: false });
  throw new Error(`No answer in ${PATIENCE_MS} ms`);
}
