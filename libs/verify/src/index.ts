export { serializeReport } from './report/serialize';
export type { Artifact, JobFiles, Verification, VerifyRequest } from './request';
export type { Threads } from '@proveout/stock';
export { verify } from './verify';
export { compareMachines, type Candidate } from './fleet/compare-machines';
export * from './replay';
export { MACHINE_PARAMETERS, type MachineParameter, toolsInTable } from '@proveout/control';
export { outlineJob, type JobOutline } from './inputs/outline-job';
