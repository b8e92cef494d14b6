import { assemble, writeConstants } from '../assembly.mjs';

const SOURCES = 'libs/stock/mesher';
const OUTPUT = 'libs/stock/src/generated/mesher-binary.ts';

/** V8 switches to optimised code only at a call, so a loop over rows must keep calling its rows. */
const INLINING = { largest: 120, largestWithOneCaller: 120 };

/** @type {import('../build-step.mjs').BuildStep} */
export default {
  name: 'mesher',
  doing: "Compiling the stock's mesher",
  inputs: [SOURCES, 'scripts/assembly.mjs', 'scripts/steps/32-mesher.mjs'],
  output: OUTPUT,
  async run() {
    const binary = await assemble(SOURCES, ['--use', 'abort='], INLINING);
    writeConstants(OUTPUT, { MESHER_BASE64: binary.toString('base64') });
  },
};
