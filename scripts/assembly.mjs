import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

const OPTIONS = ['-O3', '--noAssert', '--runtime', 'stub', '--debug'];

/** In Binaryen's expressions: enough for the whole of the kernel's probe. */
const LARGEST_INLINED = 1000;

/**
 * Compiles a folder of AssemblyScript.
 * @param {string} sources
 * @param {string[]} options
 */
async function compile(sources, options) {
  const { default: asc } = await import('assemblyscript/asc');
  /** @type {Uint8Array | undefined} */
  let binary;
  const { error, stderr } = await asc.main(
    [`${sources}/index.ts`, '-o', 'module.wasm', ...OPTIONS, ...options],
    {
      writeFile(_name, contents) {
        if (typeof contents !== 'string') binary = contents;
      },
    },
  );
  if (error || !binary) throw new Error(`${sources} does not compile.\n${stderr.toString()}`);
  return binary;
}

/**
 * A call spills every vector register, and V8 does not inline WebAssembly. AssemblyScript's own
 * `@inline` is not valid TypeScript on a function, so the linter and the formatter would refuse it.
 * @param {Uint8Array} binary
 * @param {number} largest
 */
async function inlineCalls(binary, largest) {
  const { default: binaryen } = await import('assemblyscript/binaryen');
  const module = binaryen.readBinary(binary);
  const { Atomics, SIMD128, BulkMemory, BulkMemoryOpt } = binaryen.Features;
  const { MutableGlobals, NontrappingFPToInt, SignExt } = binaryen.Features;
  module.setFeatures(
    Atomics | SIMD128 | BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt,
  );
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setFlexibleInlineMaxSize(largest);
  // V8 switches to optimised code only at a call, so a loop over rows must keep calling its rows.
  binaryen.setOneCallerInlineMaxSize(largest);
  // Names cost a few kilobytes and make profiles readable.
  binaryen.setDebugInfo(true);
  module.optimize();
  return module.emitBinary();
}

/**
 * The engine has no file system, so WebAssembly travels as text in a module.
 * @param {string} sources
 * @param {string[]} options
 */
export async function assembleToBase64(sources, options, largestInlined = LARGEST_INLINED) {
  const binary = await inlineCalls(await compile(sources, options), largestInlined);
  return Buffer.from(binary).toString('base64');
}

/**
 * @param {string} path
 * @param {Record<string, string | number>} constants
 */
export function writeConstants(path, constants) {
  const lines = Object.entries(constants).map(
    ([name, value]) => `export const ${name}: ${typeof value} = ${JSON.stringify(value)};\n`,
  );
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `// Written by npm run build.\n${lines.join('')}`);
}
