import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { sourceFiles } from '../build-step.mjs';

const OUTPUT = 'dist/THIRD-PARTY-LICENCES.txt';

/** What these import is copied into bundles. The rest loads its packages from node_modules. */
const BUNDLED_SOURCES = [
  ...['apps/web/src', 'apps/library', 'apps/cli/src/verify'],
  ...readdirSync('libs').flatMap((name) => (name === 'platform' ? [] : `libs/${name}/src`)),
];

/** These leave something of their own in what they make: a runtime, or the captions' outlines. */
const BUILD_TOOLS = ['assemblyscript', 'rolldown', 'vite', '@fontsource/inter'];

const IMPORTED_PACKAGE = /(?:from |import[ (])'((?:@[\w.-]+\/)?\w[\w.-]*)['/]/g;

/** @param {string} folder */
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/**
 * A package's folder, as Node would find it. None for an alias or an absent peer.
 * @param {string} name
 * @param {string} from
 * @returns {string[]}
 */
function locate(name, from = '.') {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return [folder];
  return from === '.' ? [] : locate(name, dirname(from));
}

function bundledPackages() {
  const imported = BUNDLED_SOURCES.flatMap(sourceFiles)
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(IMPORTED_PACKAGE)])
    .flatMap(([, name]) => locate(name));
  const folders = new Set(imported);
  for (const folder of folders) {
    const { dependencies, peerDependencies } = manifestOf(folder);
    for (const name of Object.keys({ ...dependencies, ...peerDependencies })) {
      if (!name.startsWith('@types/')) locate(name, folder).forEach((each) => folders.add(each));
    }
  }
  return [...folders, ...BUILD_TOOLS.flatMap((name) => locate(name))].sort();
}

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license } = manifestOf(folder);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** @type {import('../build-step.mjs').BuildStep} */
export default {
  name: 'licences',
  doing: 'Gathering licences',
  inputs: [...BUNDLED_SOURCES, 'package-lock.json', 'scripts/steps/60-licences.mjs'],
  output: OUTPUT,
  run() {
    const notices = bundledPackages().map(noticeOf);
    const parts = ['The files in this folder hold parts of these packages.', ...notices];
    mkdirSync(dirname(OUTPUT), { recursive: true });
    writeFileSync(OUTPUT, `${parts.join(`\n\n${'='.repeat(80)}\n`)}\n`);
  },
};
