// What bin/proveout.js runs for `verify`.
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { CachedScript } from './cached-script';

/** A job is over in seconds, so V8's defaults spend more on compiling than they win back. */
const FLAGS_FOR_ONE_JOB = [
  '--max-inlined-bytecode-size-cumulative=300',
  '--no-turbo-loop-peeling',
  '--no-parallel-scavenge',
];

new CachedScript(join(__dirname, 'main.js')).run();
// Only now: V8 turns down a code cache that was made under other flags, Node's own included.
for (const flag of FLAGS_FOR_ONE_JOB) setFlagsFromString(flag);
