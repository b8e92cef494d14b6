// The kernel's exports. ../src/cutting/kernel.ts gives their types to the host.
export { cutBatch, firstTouch } from './batch';
export { fill, finishBlank, setEntry, setExit } from './blank';
export { layOut, setBounds } from './lattice';
export { setCone, setShrink, setTorus } from './piece';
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
export { touchPoint } from './touch';
