import { resolve } from 'node:path';

/** @type {import('../build-step.mjs').BuildStep} */
export default {
  name: 'web',
  doing: 'Building the dashboard',
  inputs: ['apps/web', 'libs', 'package-lock.json'],
  output: 'dist/web/index.html',
  async run() {
    const { build } = await import('vite');
    await build({ configFile: resolve('apps/web/vite.config.mjs'), logLevel: 'warn' });
  },
};
