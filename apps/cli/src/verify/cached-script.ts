import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';

/**
 * A CommonJS file in ASCII that starts from V8's code cache beside it. Without a cache, or with one that V8
 * turns down as made by another version or under other flags, it is compiled as usual. V8 compares
 * only the length of the source, so whoever writes the file must write or remove the cache.
 */
export class CachedScript {
  private readonly script: Script;
  private readonly cachePath: string;

  constructor(private readonly path: string) {
    // A package takes the cache to other machines, and V8 does not tell Node's patches of it apart.
    this.cachePath = `${path}.${process.version}-${process.platform}-${process.arch}.cache`;
    const source = `(function (exports, require, __filename, __dirname) {${readFileSync(path, 'latin1')}\n})`;
    this.script = new Script(source, { filename: path, cachedData: this.readCache() });
  }

  get isFromCache(): boolean {
    return this.script.cachedDataRejected === false;
  }

  /** Returns the file's exports. */
  run(): object {
    const { path } = this;
    const exports = {};
    this.script.runInThisContext()(exports, createRequire(path), path, dirname(path));
    return exports;
  }

  /** Of every function that has run so far. */
  writeCache(): void {
    writeFileSync(this.cachePath, this.script.createCachedData());
  }

  private readCache(): Buffer | undefined {
    try {
      return readFileSync(this.cachePath);
    } catch {
      return undefined;
    }
  }
}
