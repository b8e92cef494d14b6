// The kernel's exports. ../src/cutting/kernel.ts gives their types to the host.
export { cutBatch, firstTouch } from './batch';
export { expectHelpers, finishCutting, giveUp, help } from './bins';
export { fill, finishBlank, setEntry, setExit } from './blank';
export { layOut, setBounds } from './lattice';
export { setCone, setHeights, setShrink, setTorus } from './piece';
export { countEnds, readRow, volumeMm3 } from './readout';
export {
  BATCH_SWEEPS,
  setDirected,
  setOrigin,
  setToolAxis,
  sweepDirections,
  sweepMarks,
  sweepPoints,
} from './sweeps';
export { startTally, talliedDepthMm, talliedMm3 } from './tally';
export { touchPoint } from './touch';

// Not for the host: this keeps it out of its caller's long loop. A function that is running is not
// replaced by its optimised code.
export { cutTile } from './descent';
