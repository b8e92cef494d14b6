// Installs the package as its users do, outside the checkout, and has it do the main job.
// Needs git and the registry that npm is configured with. Usage: npm run test:install
import { execFileSync } from 'node:child_process';
import { chmodSync, chownSync, cpSync, mkdirSync, mkdtempSync, readdirSync } from 'node:fs';
import { rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { checkContents } from './contents.mjs';
import { checkServe, checkVerify } from './main-job.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const NOBODY = { uid: 65_534, gid: 65_534 };
const isRoot = process.getuid() === 0;

process.umask(0o022);
const scratch = mkdtempSync(join(tmpdir(), 'proveout-install-'));
chmodSync(scratch, 0o755);

function run(cwd, command, ...args) {
  // One package's install script would report the install to its makers.
  const env = { ...process.env, SCARF_ANALYTICS: 'false' };
  execFileSync(command, args, { cwd, env, stdio: ['ignore', 'inherit', 'inherit'] });
}

async function step(name, work) {
  const startMs = Date.now();
  const result = await work();
  console.log(`ok  ${name} (${Math.round((Date.now() - startMs) / 1000)} s)`);
  return result;
}

function pack() {
  run(ROOT, 'npm', 'pack', '--loglevel=warn', '--pack-destination', scratch);
  const tarball = readdirSync(scratch).find((name) => name.endsWith('.tgz'));
  return join(scratch, tarball);
}

/** A repository of the working tree, so that what is not yet committed is tried too. */
function gitUrl() {
  const repository = join(scratch, 'proveout.git');
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  const git = (...args) =>
    run(ROOT, 'git', ...author, '--git-dir', repository, '--work-tree', ROOT, ...args);
  run(scratch, 'git', 'init', '--quiet', '--bare', '--initial-branch=main', repository);
  git('add', '--all');
  git('commit', '--quiet', '--no-gpg-sign', '--no-verify', '--message', 'The working tree');
  return `git+${pathToFileURL(repository)}`;
}

function install(name, ...args) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }\n');
  run(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...args);
  return project;
}

function useLibrary(project) {
  cpSync(new URL('consumer', import.meta.url), project, { recursive: true });
  run(project, process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc'));
  run(project, process.execPath, 'imports.mjs');
}

async function useCommand(name, project, { account, demo = false } = {}) {
  const home = mkdtempSync(join(scratch, 'home-'));
  if (account) chownSync(home, account.uid, account.gid);
  const user = { ...account, cwd: home, env: { PATH: process.env.PATH, HOME: home } };
  await step(`verify ${name}`, () => checkVerify(project, user));
  await step(`serve ${name}`, () => checkServe(project, user, { demo }));
}

async function useAsEachUser(name, project, { demo }) {
  if (!isRoot) return useCommand(`${name}, as this user (root is not tried)`, project, { demo });
  await useCommand(`${name}, as a user who may not write to it`, project, {
    account: NOBODY,
    demo,
  });
  // Like root's home, which the account that runs Postgres cannot enter.
  chmodSync(project, 0o700);
  await useCommand(`${name}, as root`, project);
}

try {
  const tarball = await step('pack', pack);
  const packed = await step('install the tarball, with no install scripts', () =>
    install('tarball', '--ignore-scripts', tarball),
  );
  await step('contents of the tarball', () => checkContents(packed, ROOT));
  await step('compile and run a consumer of the library', () => useLibrary(packed));
  // The demo's jobs cost more than the rest of a run, so it starts once.
  await useAsEachUser('from the tarball', packed, { demo: true });

  const cloned = await step('install from a git URL', () => install('git', gitUrl()));
  await step('contents from git', () => checkContents(cloned, ROOT));
  await useAsEachUser('from git', cloned, { demo: false });
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}
