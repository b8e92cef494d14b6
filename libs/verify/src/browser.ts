// What the dashboard may import. It leaves out `verify`, whose file writers name Node's modules.
export * from './replay';
export { MACHINE_PARAMETERS, type MachineParameter, toolsInTable } from '@proveout/control';
export { outlineJob, type JobOutline } from './inputs/outline-job';
