import { randomUUID } from 'node:crypto';
import {
  access,
  constants,
  copyFile,
  mkdir,
  open,
  readdir,
  rename,
  rm,
  stat,
} from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { type KeyPrefix, OBJECTS_PER_PAGE, ObjectStore, type StoredObject } from './object-store';

export class FolderStore extends ObjectStore {
  constructor(private readonly root: string) {
    super();
  }

  async put(key: string, path: string): Promise<void> {
    const target = join(this.root, key);
    const draft = `${target}.${randomUUID()}.part`;
    await mkdir(dirname(target), { recursive: true, mode: 0o700 });
    try {
      await copyFile(path, draft);
      await flush(draft);
      await rename(draft, target);
      await flush(dirname(target));
    } finally {
      await rm(draft, { force: true });
    }
  }

  async get(key: string): Promise<Readable> {
    return (await open(join(this.root, key))).createReadStream();
  }

  async has(key: string): Promise<boolean> {
    return (await unlessGone(stat(join(this.root, key)))) !== undefined;
  }

  remove(key: string): Promise<void> {
    return rm(join(this.root, key), { force: true });
  }

  async *list(prefix: KeyPrefix, pageSize = OBJECTS_PER_PAGE): AsyncIterable<StoredObject[]> {
    let page: StoredObject[] = [];
    for await (const object of this.walk(prefix)) {
      if (page.push(object) < pageSize) continue;
      yield page;
      page = [];
    }
    if (page.length > 0) yield page;
  }

  removeAll(prefix: KeyPrefix): Promise<void> {
    return rm(join(this.root, prefix), { recursive: true, force: true, maxRetries: 2 });
  }

  async check(): Promise<void> {
    await mkdir(this.root, { recursive: true, mode: 0o700 });
    await access(this.root, constants.W_OK);
  }

  close(): void {}

  private async *walk(prefix: KeyPrefix): AsyncIterable<StoredObject> {
    const entries = await unlessGone(readdir(join(this.root, prefix), { withFileTypes: true }));
    for (const entry of entries ?? []) {
      const key = prefix + entry.name;
      if (entry.isDirectory()) {
        yield* this.walk(`${key}/`);
        continue;
      }
      const file = await unlessGone(stat(join(this.root, key)));
      if (file) yield { key, storedAt: file.mtime };
    }
  }
}

/** Others remove files and folders while they are being listed. */
function unlessGone<Result>(reading: Promise<Result>): Promise<Result | undefined> {
  return reading.catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
    return undefined;
  });
}

/** The row that names an object is committed next, and must not outlive it in a power cut. */
async function flush(path: string): Promise<void> {
  const handle = await open(path);
  await handle.sync().finally(() => handle.close());
}
