export * from './browser';
export { serializeReport } from './report/serialize';
export type { Artifact, JobFiles, Verification, VerifyRequest } from './request';
export type { Threads } from '@proveout/stock';
export { calibrate, type CalibrationRequest, type TimedJob } from './calibration/calibrate';
export { verify } from './verify';
export { compareMachines, type Candidate } from './fleet/compare-machines';
