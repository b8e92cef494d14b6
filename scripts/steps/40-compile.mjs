import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { sourceFiles } from '../build-step.mjs';
import { engineStamp } from '../engine-digest.js';

/** Nest needs the decorator metadata that swc writes. */
const HOSTS = ['libs/platform', 'apps/api', 'apps/worker', 'apps/cli'];

const SIMULATING_PROCESSES = ['apps/cli/src/verify/main', 'apps/worker/src/simulation/child'];

const LIBRARY = 'apps/library/src/index';

const ENGINE = readdirSync('libs').filter((name) => !HOSTS.includes(`libs/${name}`));

/** @param {string} library */
const indexOf = (library) => `libs/${library}/src/index`;

/** Each file to its own place in dist/. */
async function compileHosts() {
  const { transformFile } = await import('@swc/core');
  const jsc = { baseUrl: process.cwd(), paths: { '@proveout/*': [`./${indexOf('*')}.ts`] } };
  for (const file of HOSTS.flatMap((folder) => sourceFiles(join(folder, 'src')))) {
    if (!file.endsWith('.ts')) continue;
    const target = join('dist', file.replace(/\.ts$/, '.js'));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, (await transformFile(file, { jsc })).code);
  }
}

/** For the hosts: the engine's hundreds of files are slow to load one by one. */
async function bundleEngine() {
  const { build } = await import('rolldown');
  const entries = ENGINE.map((name) => [name, resolve(`${indexOf(name)}.ts`)]);
  await build({
    input: Object.fromEntries(entries),
    platform: 'node',
    external: /^(?!@proveout\/)(@|[a-z][^:]*$)/,
    transform: { target: 'es2023', define: engineStamp() },
    output: {
      dir: 'dist',
      format: 'cjs',
      entryFileNames: `${indexOf('[name]')}.js`,
      chunkFileNames: 'libs/shared/[name]-[hash].js',
    },
  });
}

/**
 * A process that simulates loads one file, which holds only what it uses of the engine and of the
 * packages. Loading them whole took longer than a small job takes to run.
 * @param {string} entry
 * @param {string[]} external
 */
async function bundleWhole(entry, external = []) {
  const { build } = await import('rolldown');
  await build({
    input: resolve(`${entry}.ts`),
    platform: 'node',
    external,
    transform: { target: 'es2023', define: engineStamp() },
    treeshake: { moduleSideEffects: false },
    output: {
      file: `dist/${entry}.js`,
      format: 'cjs',
      codeSplitting: false,
      comments: { legal: true, annotation: false, jsdoc: false },
      // One character beyond ASCII makes V8 decode the whole file and keep it at twice the size.
      minify: {
        compress: false,
        mangle: false,
        codegen: { removeWhitespace: false, asciiOnly: true },
      },
    },
  });
}

/** V8 caches the functions that have run, so the command first proves an example. */
function cacheVerifyCommand() {
  const out = 'node_modules/.cache/proveout/rehearsal';
  const job = ['examples/BRACKET.H', '--setup', 'examples/BRACKET.setup.json', '--resolution', '1'];
  const rehearse = 'dist/apps/cli/src/verify/rehearse.js';
  const { status, stderr } = spawnSync(process.execPath, [
    rehearse,
    'verify',
    ...job,
    '--out',
    out,
  ]);
  if (status !== 0)
    console.error(`The example did not pass, so verify may start slowly. ${stderr}`);
}

/** @type {import('../build-step.mjs').BuildStep} */
export default {
  name: 'compile',
  doing: 'Compiling',
  inputs: [
    'libs',
    ...HOSTS,
    'apps/library',
    '.swcrc',
    'package-lock.json',
    'scripts/steps/40-compile.mjs',
  ],
  output: 'dist/apps/cli',
  async run() {
    for (const folder of ['dist/libs', 'dist/apps'])
      rmSync(folder, { recursive: true, force: true });
    await Promise.all([compileHosts(), bundleEngine()]);
    await Promise.all(SIMULATING_PROCESSES.map((entry) => bundleWhole(entry)));
    // The library's schemas must work with the zod that its types name.
    await bundleWhole(LIBRARY, ['zod']);
    cacheVerifyCommand();
  },
};
