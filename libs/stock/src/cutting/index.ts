export { CONTACT_ALLOWANCE_MM, type Contact } from './contact';
export { Crew, type Threads } from './crew';
export { fitsInMemory, nodeCountFor } from './grid';
export { radiusRound, type PosedSolid } from './pieces';
export { Stock, type Tally } from './stock';
export { StockLimitError } from './stock-limit-error';
export { Sweeps, type ToolPose } from './sweeps';
export { chordErrorMm, turningShapeOf, waistErrorMm, type TurningShape } from './turn-error';
