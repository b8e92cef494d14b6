import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CachedScript } from './cached-script';

describe('CachedScript', () => {
  const folder = mkdtempSync(join(tmpdir(), 'proveout-script-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  const scriptNamed = (name) => {
    const path = join(folder, name);
    writeFileSync(path, "exports.name = require('node:path').basename(__filename); // no line end");
    return path;
  };

  const cacheOf = (path, version = process.version) =>
    `${path}.${version}-${process.platform}-${process.arch}.cache`;

  it('runs without a cache, and then from the one that it wrote', () => {
    const path = scriptNamed('fresh.js');
    const first = new CachedScript(path);
    expect([first.isFromCache, first.run()]).toEqual([false, { name: 'fresh.js' }]);
    first.writeCache();
    const second = new CachedScript(path);
    expect([second.isFromCache, second.run()]).toEqual([true, { name: 'fresh.js' }]);
  });

  it('leaves the cache of another Node alone', () => {
    const path = scriptNamed('travelled.js');
    new CachedScript(path).writeCache();
    renameSync(cacheOf(path), cacheOf(path, 'v18.0.0'));
    expect(new CachedScript(path).isFromCache).toBe(false);
  });

  it('compiles the source when the cache is of no use', () => {
    const path = scriptNamed('stale.js');
    writeFileSync(cacheOf(path), 'damaged');
    const script = new CachedScript(path);
    expect([script.isFromCache, script.run()]).toEqual([false, { name: 'stale.js' }]);
  });
});
