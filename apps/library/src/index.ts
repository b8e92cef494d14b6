// What `import ... from 'proveout'` gives. Each name is a promise to other people's code.
export {
  ENGINE_VERSION,
  type Finding,
  type MachineProfile,
  machineProfileSchema,
  Refusal,
  type Report,
  reportSchema,
  type Setup,
  setupSchema,
  type Verdict,
} from '@proveout/contracts';
export { type FolderOptions, Job, type MemoryOptions } from './job';
export { type Artifact, type Verification, verify, type VerifyOptions } from './verify';
