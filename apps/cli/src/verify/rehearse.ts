// Run by the build in place of bin/proveout.js, to leave a code cache of all that a job calls.
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { CachedScript } from './cached-script';

const script = new CachedScript(join(__dirname, 'main.js'));
// V8 would drop the code that ran only at the start, which is what the cache is for.
setFlagsFromString('--no-flush-bytecode');
process.on('exit', () => {
  // A cache is good only under the flags that it was written with.
  setFlagsFromString('--flush-bytecode');
  script.writeCache();
});
script.run();
