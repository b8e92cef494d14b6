// Loaded only when asked for, since its libraries take longer to load than a small job to run.
export { writeDeviationGlb } from './deviation-glb';
export { writeStockGlb } from './stock-glb';
