import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import {
  machineProfileSchema,
  meshesOfSetup,
  Refusal,
  setupSchema,
  type MachineProfile,
  type Setup,
} from '@proveout/contracts';
import { BUILT_IN_MACHINE_NAMES } from '@proveout/machine';
import type { VerifyRequest } from '@proveout/verify';
import { nodeThreads } from '../../../worker/src/simulation/node-threads';
import { withEarlierRun } from './earlier-run';
import { FolderFiles } from './folder-files';
import { readJsonFile } from './read-input';

/** What a program is run with. */
export interface JobFlags {
  readonly setup?: string;
  readonly machine?: string;
  readonly tools?: string;
  readonly resolution?: number;
  readonly threads?: number;
}

export function requestOf(mainPath: string, options: JobFlags): VerifyRequest {
  const files = new FolderFiles(mainPath);
  return {
    main: files.include(mainPath),
    files,
    setup: ifGiven(options.setup, (path) => readSetup(path, files)),
    machine: ifGiven(options.machine, (flag) => readMachine(flag, files)),
    toolTable: ifGiven(options.tools, (path) => files.include(path)),
    resolutionMm: options.resolution,
    threads: nodeThreads(options.threads ?? availableParallelism()),
  };
}

function ifGiven<Value>(
  flag: string | undefined,
  read: (flag: string) => Value,
): Value | undefined {
  return flag === undefined ? undefined : read(flag);
}

export function readSetup(path: string, files: FolderFiles): Setup {
  const setup = readJsonFile(path, setupSchema, 'The setup');
  files.includeNamedBy(path, meshesOfSetup(setup));
  return withEarlierRun(setup, path);
}

export function readMachine(nameOrPath: string, files: FolderFiles): MachineProfile | string {
  if (BUILT_IN_MACHINE_NAMES.some((name) => name === nameOrPath)) return nameOrPath;
  if (existsSync(nameOrPath)) {
    const profile = readJsonFile(nameOrPath, machineProfileSchema, 'The machine profile');
    files.includeNamedBy(nameOrPath, profile.bodies?.map(({ stl }) => stl) ?? []);
    return profile;
  }
  throw new Refusal(
    `The machine "${nameOrPath}" is neither a file nor one of ${BUILT_IN_MACHINE_NAMES.join(', ')}.`,
  );
}
