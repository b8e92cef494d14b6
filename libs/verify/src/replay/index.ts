export { record, type RecordedRun } from './record';
export * from './recording';
export type { Grain, StockReplay } from './stock-replay';
export { Timeline } from './timeline';
