import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { engineDigest } from '../../scripts/engine-digest.js';
import { temporaryFolder } from '../support';

const lock = (clipper: string, react: string) =>
  JSON.stringify({
    packages: {
      'node_modules/clipper': { version: clipper },
      'node_modules/react': { version: react },
    },
  });

const PROJECT = {
  'libs/geometry/src/clip.ts': "import { clip } from 'clipper';\n",
  'package-lock.json': lock('1.0.0', '1.0.0'),
};

function digestWith(changes: Record<string, string>) {
  const root = temporaryFolder();
  for (const [path, text] of Object.entries({ ...PROJECT, ...changes })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  const digest = engineDigest(root);
  rmSync(root, { recursive: true });
  return digest;
}

test.each([
  ['its source', true, { 'libs/geometry/src/clip.ts': "import { cut } from 'clipper';\n" }],
  ['the kernel', true, { 'libs/stock/kernel/sweep.ts': 'new' }],
  ['a package that it imports', true, { 'package-lock.json': lock('1.0.1', '1.0.0') }],
  ['another package', false, { 'package-lock.json': lock('1.0.0', '2.0.0') }],
  ['a test', false, { 'libs/geometry/src/clip.spec.ts': 'new' }],
  ['the REST bodies', false, { 'libs/contracts/src/rest/job.ts': 'new' }],
  ['line ends', false, { 'libs/geometry/src/clip.ts': "import { clip } from 'clipper';\r\n" }],
])("with a change of %s, the engine's version changes: %s", (_, isChanged, changes) => {
  expect(digestWith(changes) !== digestWith({})).toBe(isChanged);
});
