import { availableParallelism } from 'node:os';
import pc from 'picocolors';
import { byMerit, type MachineFit, Refusal } from '@proveout/contracts';
import { type Candidate, compareMachines } from '@proveout/verify';
import { nodeThreads } from '../../../worker/src/simulation/node-threads';
import { EXIT_STATUS } from '../verify/exit-status';
import { FolderFiles } from '../verify/folder-files';
import { ProgressBar } from '../verify/progress-bar';
import { readMachine, readSetup } from '../verify/job-flags';
import type { VerifyOptions } from '../verify/run-verify';
import { tabulate } from './table';

/** By the machine, as the command line spells it. */
export type Datums = ReadonlyMap<string, Candidate['datum']>;

export interface MachinesOptions extends Pick<
  VerifyOptions,
  'setup' | 'tools' | 'resolution' | 'json'
> {
  readonly datum?: Datums;
}

const EXIT_OF_FIT: Record<MachineFit, number> = {
  fits: EXIT_STATUS.pass,
  unproven: EXIT_STATUS.incomplete,
  unfit: EXIT_STATUS.fail,
};

/** Returns the exit status. */
export async function runMachines(
  mainPath: string,
  machines: readonly string[],
  options: MachinesOptions,
): Promise<number> {
  const stray = [...(options.datum?.keys() ?? [])].find((name) => !machines.includes(name));
  if (stray !== undefined) {
    throw new Refusal(`--datum names "${stray}", which is not one of ${machines.join(', ')}.`);
  }
  const files = new FolderFiles(mainPath);
  const main = files.include(mainPath);
  const setup = options.setup === undefined ? undefined : readSetup(options.setup, files);
  const toolTable = options.tools === undefined ? undefined : files.include(options.tools);
  const candidates = machines.map((name, index): Candidate => {
    // Two profiles may each have a head.stl.
    const ownFiles = files.copy();
    const datum = options.datum?.get(name) ?? (index === 0 ? setup?.datum : undefined);
    return { machine: readMachine(name, ownFiles), files: ownFiles, datum };
  });
  const progress = new ProgressBar(process.stderr);
  const comparison = await compareMachines(
    {
      main,
      files,
      setup,
      toolTable,
      resolutionMm: options.resolution,
      threads: nodeThreads(availableParallelism()),
      onProgress: (share) => progress.show(share),
    },
    candidates,
  ).finally(() => progress.clear());
  const rows = byMerit(comparison.rows);
  process.stdout.write(
    options.json ? `${JSON.stringify(comparison, null, 2)}\n` : tabulate(rows, pc),
  );
  return EXIT_OF_FIT[rows[0].fit];
}
