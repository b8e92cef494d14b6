export { type PartDifference, SAME_SURFACE_MM, compareParts } from './parts';
export { type Run, compareRuns, resultChange } from './runs';
