// Run by the build in place of bin/proveout.js, to leave a code cache of all that a job calls.
import { join } from 'node:path';
import { CachedScript } from './cached-script';

const script = new CachedScript(join(__dirname, 'main.js'));
process.on('exit', () => script.writeCache());
script.run();
