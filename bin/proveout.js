#!/usr/bin/env node
if (process.argv[2] === 'verify') {
  const { CachedScript } = require('../dist/apps/cli/src/verify/cached-script.js');
  new CachedScript(require.resolve('../dist/apps/cli/src/verify/main.js')).run();
} else {
  require('../dist/apps/cli/src/main.js');
}
