import { assemble, writeConstants } from '../assembly.mjs';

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

const OPTIONS = [
  ...['--enable', 'simd,threads', '--disableWarning', '112'],
  ...['--importMemory', '--zeroFilledMemory'],
  ...['--initialMemory', `${STATIC_PAGES}`, '--maximumMemory', `${MOST_PAGES}`],
];

/** @type {import('../build-step.mjs').BuildStep} */
export default {
  name: 'kernel',
  doing: "Compiling the stock's kernel",
  inputs: [SOURCES, 'scripts/assembly.mjs', 'scripts/steps/30-kernel.mjs'],
  output: OUTPUT,
  async run() {
    const binary = await assemble(SOURCES, OPTIONS, { largest: LARGEST_INLINED });
    const importAt = binary.indexOf(MEMORY_IMPORT);
    if (importAt < 0) throw new Error("The stock's kernel imports no memory.");
    writeConstants(OUTPUT, {
      KERNEL_PAGES: STATIC_PAGES,
      MEMORY_FLAGS_AT: importAt + MEMORY_IMPORT.length,
      KERNEL_BASE64: binary.toString('base64'),
    });
  },
};
