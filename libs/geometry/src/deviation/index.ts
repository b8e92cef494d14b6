export { mapDeviation, type DeviationMap } from './deviation-map';
export { SignedDistance } from './signed-distance';
