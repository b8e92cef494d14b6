import { createWriteStream } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { type ObjectStore, tenantPrefix } from '../objects/object-store';
import { sha256InKey, sha256OfFile } from './layout';

const AT_ONCE = 8;

/** Calls `work` for each of these tenants' objects. It fails only once nothing is under way. */
export async function forEachObject(
  store: ObjectStore,
  tenantIds: readonly string[],
  work: (key: string) => Promise<void>,
): Promise<void> {
  for (const tenantId of tenantIds) {
    for await (const page of store.list(tenantPrefix(tenantId))) {
      const keys = page.map(({ key }) => key).filter(sha256InKey);
      while (keys.length > 0) {
        const group = keys.splice(0, AT_ONCE).map(work);
        await Promise.allSettled(group);
        await Promise.all(group);
      }
    }
  }
}

/** A store's objects in a folder. They never change, so each pass adds only the new ones. */
export class ObjectCopy {
  readonly keys = new Set<string>();

  constructor(
    private readonly store: ObjectStore,
    private readonly folder: string,
  ) {}

  catchUp(tenantIds: readonly string[]): Promise<void> {
    return forEachObject(this.store, tenantIds, async (key) => {
      if (!this.keys.has(key) && (await this.copy(key))) this.keys.add(key);
    });
  }

  /** False for one that is damaged, or that was removed after it was listed. */
  private async copy(key: string): Promise<boolean> {
    const file = join(this.folder, key);
    await mkdir(dirname(file), { recursive: true });
    try {
      await pipeline(await this.store.get(key), createWriteStream(file, { flush: true }));
      if ((await sha256OfFile(file)) === sha256InKey(key)) return true;
    } catch (error) {
      if (await this.store.has(key)) throw error;
    }
    await rm(file, { force: true });
    return false;
  }
}
