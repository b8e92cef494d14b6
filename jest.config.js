const esmOnlyPackages = [
  'fast-png',
  'iobuffer',
  'clipper2-ts',
  'fontkit',
  '@noble/ciphers',
  '@noble/hashes',
  'brotli',
  'dfa',
  'unicode-properties',
  'unicode-trie',
  'linebreak',
  'meshoptimizer',
  'property-graph',
];

process.env.PROVEOUT_ENGINE_DIGEST = require('./scripts/engine-digest.js').engineDigest();

/** @type {import('jest').Config} */
module.exports = {
  roots: ['<rootDir>/apps', '<rootDir>/libs', '<rootDir>/test'],
  setupFiles: ['<rootDir>/test/support/engine-stamp.js'],
  testMatch: ['**/*.spec.ts'],
  transform: { '\\.m?[jt]s$': '@swc/jest' },
  transformIgnorePatterns: [`/node_modules/(?!(${esmOnlyPackages.join('|')})/)`],
  moduleNameMapper: { '^@proveout/([a-z]+)$': '<rootDir>/libs/$1/src' },
  // A global is slow to look up inside Jest's sandbox, and the engine's loops use these.
  sandboxInjectedGlobals: ['Math', 'Number', 'Array', 'Object'],
  maxWorkers: Math.min(4, require('node:os').availableParallelism()),
  // Each stock's memory brings on a garbage collection, which is slow in a heap full of old suites.
  workerIdleMemoryLimit: '400MB',
  testSequencer: '<rootDir>/test/support/sequencer.js',
  testTimeout: 120_000,
};
