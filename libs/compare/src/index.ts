export { type Extreme, type PartDifference, SAME_SURFACE_MM, compareParts } from './parts';
export { type Run, compareRuns, isOtherTime, resultChange } from './runs';
