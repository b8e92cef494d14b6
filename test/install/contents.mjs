import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';

const LOADED = /(?<![.\w])(?:require|import)\(["']((?:@[\w.-]+\/)?\w[\w.:-]*)/g;

/** The service reads files of these, and loads no code from them. */
const READ_AS_FILES = ['@fontsource/unifont', 'dejavu-fonts-ttf', 'swagger-ui-dist'];

/** Nest leaves it to the application to install these. */
const PEERS = ['@nestjs/platform-express', 'rxjs'];

export function checkContents(project, checkout) {
  const home = join(project, 'node_modules/proveout');
  const read = (path) => readFileSync(join(home, path), 'utf8');
  const built = readdirSync(join(home, 'dist'), { recursive: true }).map((path) => `dist/${path}`);
  const named = (pattern) => built.filter((path) => pattern.test(path));
  const holding = (text, paths) => paths.filter((path) => read(path).includes(text));

  for (const folder of ['examples', 'prisma/migrations']) {
    const listIn = (root) => readdirSync(join(root, folder), { recursive: true }).sort();
    assert.deepEqual(listIn(home), listIn(checkout));
  }
  assert.deepEqual(named(/\.spec\.|\/testing\//), [], 'Tests are packed.');
  assert.deepEqual(holding('@proveout/', named(/\.d\.ts$/)), [], 'Declarations name an alias.');
  assert.deepEqual(holding(`${checkout}libs/`, named(/\.(js|ts)$/)), [], 'The checkout is named.');

  const loaded = named(/^dist\/(apps|libs)\/.*\.js$/)
    .flatMap((path) => [...read(path).matchAll(LOADED)].map(([, name]) => name))
    .filter((name) => !isBuiltin(name));
  assert.deepEqual(
    [...new Set([...loaded, ...READ_AS_FILES, ...PEERS])].sort(),
    Object.keys(JSON.parse(read('package.json')).dependencies).sort(),
  );

  const licences = read('dist/THIRD-PARTY-LICENCES.txt');
  for (const name of ['react', 'three', 'scheduler', 'clipper2-ts', '@fontsource-variable/inter']) {
    assert.ok(licences.includes(`=\n${name} `), `The licence of ${name} is not kept.`);
  }
}
