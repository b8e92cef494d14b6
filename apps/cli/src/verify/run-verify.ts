import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import pc from 'picocolors';
import {
  machineProfileSchema,
  meshesOfSetup,
  Refusal,
  setupSchema,
  type MachineProfile,
  type Setup,
} from '@proveout/contracts';
import { BUILT_IN_MACHINE_NAMES } from '@proveout/machine';
import { serializeReport, verify, type VerifyRequest } from '@proveout/verify';
import { nodeThreads } from '../../../worker/src/simulation/node-threads';
import { refuseOverwritingStock, withEarlierRun } from './earlier-run';
import { EXIT_STATUS } from './exit-status';
import { FolderFiles } from './folder-files';
import { ProgressBar } from './progress-bar';
import { readJsonFile } from './read-input';
import { summarize } from './summary';
import { clearResults, writeResults } from './write-results';

/** What a program is run with. */
export interface JobFlags {
  readonly setup?: string;
  readonly machine?: string;
  readonly tools?: string;
  readonly resolution?: number;
  readonly threads?: number;
}

export interface VerifyOptions extends JobFlags {
  readonly out: string;
  readonly frames: boolean;
  readonly glb?: boolean;
  readonly removal?: boolean;
  readonly stopAt?: number;
  readonly json?: boolean;
}

/** Returns the exit status. */
export async function runVerify(mainPath: string, options: VerifyOptions): Promise<number> {
  if (options.setup) refuseOverwritingStock(options.setup, options.out);
  // Early, so that a run which is refused or killed cannot leave an earlier pass standing.
  clearResults(options.out);
  const progress = new ProgressBar(process.stderr);
  const verification = await verify({
    ...requestOf(mainPath, options),
    frames: options.frames,
    glb: options.glb,
    removal: options.removal,
    stopAtBlock: options.stopAt,
    onProgress: (share) => progress.show(share),
  }).finally(() => progress.clear());
  writeResults(options.out, verification);
  const { report, removal } = verification;
  process.stdout.write(
    options.json ? serializeReport(report) : summarize(report, options.out, pc, removal),
  );
  return EXIT_STATUS[report.verdict];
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
