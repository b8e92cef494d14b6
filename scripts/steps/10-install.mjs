import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** npm hands its own flags down to scripts, as from `npm pack --dry-run` or `npm install -g`. */
const FLAGS = '--no-save --no-global --no-dry-run --no-package-lock-only';

/** `npm install` builds through `prepare` once it has put the packages in place. */
const npmHasJustInstalled = () =>
  ['install', 'ci'].includes(process.env.npm_command ?? '') && existsSync('node_modules/rolldown');

/** @type {import('../build-step.mjs').BuildStep} */
export default {
  name: 'install',
  doing: 'Installing packages',
  inputs: ['package-lock.json'],
  output: 'node_modules/.package-lock.json',
  run() {
    if (npmHasJustInstalled()) return;
    // The build needs the development packages, whatever NODE_ENV says.
    // No package's install script is needed, and some would call home. Ours would start over.
    execSync(`npm install --include=dev --ignore-scripts ${FLAGS}`, { stdio: ['ignore', 2, 2] });
  },
};
