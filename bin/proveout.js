#!/usr/bin/env node
if (process.argv[2] === 'verify') require('../dist/apps/cli/src/verify/start.js');
else require('../dist/apps/cli/src/main.js');
