import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

const SOURCES = 'libs/stock/kernel';
const OUTPUT = 'libs/stock/src/generated/kernel-binary.ts';

/** In Binaryen's expressions: enough for the whole of a probe. */
const LARGEST_INLINED = 1000;

/** Room for the kernel's fixed arrays. The compiler complains if it is too little. */
const STATIC_PAGES = 112;

/** Two GiB. A memory that threads share must have a limit. */
const MOST_PAGES = 32768;

/** How the binary names the memory that it imports. The flags of its limits follow. */
const MEMORY_IMPORT = '\x03env\x06memory\x02';

async function compile() {
  const { default: asc } = await import('assemblyscript/asc');
  /** @type {Uint8Array | undefined} */
  let binary;
  const options = [
    '-O3',
    '--noAssert',
    '--runtime',
    'stub',
    '--enable',
    'simd,threads',
    '--debug',
    '--disableWarning',
    '112',
  ];
  const memory = [
    '--importMemory',
    '--zeroFilledMemory',
    '--initialMemory',
    `${STATIC_PAGES}`,
    '--maximumMemory',
    `${MOST_PAGES}`,
  ];
  const { error, stderr } = await asc.main(
    [`${SOURCES}/index.ts`, '-o', 'kernel.wasm', ...options, ...memory],
    {
      writeFile(_name, contents) {
        if (typeof contents !== 'string') binary = contents;
      },
    },
  );
  if (error || !binary)
    throw new Error(`The stock's kernel does not compile.\n${stderr.toString()}`);
  return binary;
}

/**
 * A call spills every vector register, and V8 does not inline WebAssembly. AssemblyScript's own
 * `@inline` is not valid TypeScript on a function, so the linter and the formatter would refuse it.
 * @param {Uint8Array} binary
 */
async function inlineCalls(binary) {
  const { default: binaryen } = await import('assemblyscript/binaryen');
  const module = binaryen.readBinary(binary);
  const {
    Atomics,
    SIMD128,
    BulkMemory,
    BulkMemoryOpt,
    MutableGlobals,
    NontrappingFPToInt,
    SignExt,
  } = binaryen.Features;
  module.setFeatures(
    Atomics | SIMD128 | BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt,
  );
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setFlexibleInlineMaxSize(LARGEST_INLINED);
  // Names cost a few kilobytes and make profiles readable.
  binaryen.setDebugInfo(true);
  module.optimize();
  return module.emitBinary();
}

/** @type {import('../build-step.mjs').BuildStep} */
export default {
  name: 'kernel',
  doing: "Compiling the stock's kernel",
  inputs: [SOURCES, 'scripts/steps/30-kernel.mjs'],
  output: OUTPUT,
  async run() {
    // The engine has no file system, so the binary travels as a module.
    const binary = Buffer.from(await inlineCalls(await compile()));
    const importAt = binary.indexOf(MEMORY_IMPORT);
    if (importAt < 0) throw new Error("The stock's kernel imports no memory.");
    const lines = [
      `// Built from ${SOURCES}.`,
      `export const KERNEL_PAGES: number = ${STATIC_PAGES};`,
      `export const MEMORY_FLAGS_AT: number = ${importAt + MEMORY_IMPORT.length};`,
      `export const KERNEL_BASE64: string =\n  '${binary.toString('base64')}';\n`,
    ];
    mkdirSync(dirname(OUTPUT), { recursive: true });
    writeFileSync(OUTPUT, lines.join('\n'));
  },
};
