import { assembleToBase64, writeConstants } from '../assembly.mjs';

const SOURCES = 'libs/stock/mesher';
const OUTPUT = 'libs/stock/src/generated/mesher-binary.ts';

/** Accessors only: more would take V8 longer to compile than it saves. */
const LARGEST_INLINED = 120;

/** @type {import('../build-step.mjs').BuildStep} */
export default {
  name: 'mesher',
  doing: "Compiling the stock's mesher",
  inputs: [SOURCES, 'scripts/assembly.mjs', 'scripts/steps/32-mesher.mjs'],
  output: OUTPUT,
  async run() {
    writeConstants(OUTPUT, {
      MESHER_BASE64: await assembleToBase64(SOURCES, ['--use', 'abort='], LARGEST_INLINED),
    });
  },
};
