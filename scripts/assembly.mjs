import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

const OPTIONS = ['-O3', '--noAssert', '--runtime', 'stub', '--debug'];

/**
 * The largest functions to inline, in Binaryen's expressions. Those with one caller have no limit by default.
 * @typedef {{ largest: number, largestWithOneCaller?: number }} Inlining
 */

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
 * @param {Inlining} inlining
 */
async function inlineCalls(binary, { largest, largestWithOneCaller = -1 }) {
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
  binaryen.setOneCallerInlineMaxSize(largestWithOneCaller);
  // Names cost a few kilobytes and make profiles readable.
  binaryen.setDebugInfo(true);
  module.optimize();
  return module.emitBinary();
}

/**
 * @param {string} sources
 * @param {string[]} options
 * @param {Inlining} inlining
 */
export async function assemble(sources, options, inlining) {
  return Buffer.from(await inlineCalls(await compile(sources, options), inlining));
}

/**
 * The engine has no file system, so WebAssembly travels as text in a module.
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
