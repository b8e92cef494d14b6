// Names the engine by its content, so that its version changes whenever a result can.
const { createHash } = require('node:crypto');
const { readFileSync, readdirSync } = require('node:fs');
const { join } = require('node:path');

/** Pictures, comparisons and the service have no say in a verdict, a finding or a time. */
const BESIDE_THE_ENGINE =
  /^libs\/(render|compare|platform|contracts\/src\/rest)\/|\/(generated|testing|node_modules)\/|\.spec\.ts$/;

/** These turn the kernel's source into WebAssembly. */
const TOOLCHAIN = ['assemblyscript'];

const IMPORTED_PACKAGE = /(?:from |import\()'((?:@[\w.-]+\/)?\w[\w.-]*)/g;

/** @param {string} root The project's folder. */
function engineDigest(root = join(__dirname, '..')) {
  // Git may check files out with either line end.
  const read = (/** @type {string} */ path) =>
    readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');
  const paths = readdirSync(join(root, 'libs'), { recursive: true, encoding: 'utf8' })
    .map((path) => `libs/${path.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith('.ts') && !BESIDE_THE_ENGINE.test(path));

  const hash = createHash('sha256');
  const packages = new Set(TOOLCHAIN);
  for (const path of paths.sort()) {
    const source = read(path);
    hash.update(`${path}\0${source}\0`);
    for (const [, name] of source.matchAll(IMPORTED_PACKAGE)) packages.add(name);
  }
  const locked = JSON.parse(read('package-lock.json')).packages;
  for (const name of packages) hash.update(`${name}@${locked[`node_modules/${name}`]?.version}`);
  return hash.digest('hex').slice(0, 10);
}

/** For a bundler's `define`. */
const engineStamp = () => ({ ENGINE_DIGEST: JSON.stringify(engineDigest()) });

module.exports = { engineDigest, engineStamp };
