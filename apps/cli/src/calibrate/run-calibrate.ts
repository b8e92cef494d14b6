import { existsSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Refusal } from '@proveout/contracts';
import { calibrate, type TimedJob } from '@proveout/verify';
import { FolderFiles } from '../verify/folder-files';
import { ProgressBar } from '../verify/progress-bar';
import { withFileRefusal } from '../verify/read-input';
import { readMachine, readSetup } from '../verify/job-flags';
import { summarizeFit } from './fit-summary';
import { type ListedRun, readTimes } from './read-times';

export interface CalibrateFlags {
  readonly machine: string;
  readonly out: string;
  readonly json?: boolean;
}

/** Returns the exit status. */
export async function runCalibrate(timesPath: string, flags: CalibrateFlags): Promise<number> {
  const machine = readMachine(flags.machine, new FolderFiles(timesPath));
  const progress = new ProgressBar(process.stderr);
  const fit = await calibrate({
    profile: typeof machine === 'string' ? { extends: machine } : machine,
    jobs: jobsOf(readTimes(timesPath), dirname(timesPath)),
    onProgress: (share) => progress.show(share),
  }).finally(() => progress.clear());
  if (fit.profile)
    withFileRefusal(`write ${flags.out}`, () => writeFileSync(flags.out, asJson(fit.profile)));
  process.stdout.write(flags.json ? asJson(fit) : summarizeFit(fit, flags.out));
  return fit.profile ? 0 : 1;
}

const asJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** Runs and jobs are numbered from 1, in the order of the list. */
function jobsOf(listed: readonly ListedRun[], folder: string): TimedJob[] {
  const pathOf = (name: string): string => {
    const path = resolve(folder, name.replaceAll('\\', '/'));
    if (!existsSync(path)) throw new Refusal(`The list names ${name}, and there is no ${path}.`);
    return path;
  };
  const jobs = new Map<string, TimedJob>();
  for (const [at, { program, time, setup, tools }] of listed.entries()) {
    const open = (): TimedJob => {
      const files = new FolderFiles(pathOf(program));
      const request = {
        main: files.include(pathOf(program)),
        files,
        setup: setup === undefined ? undefined : readSetup(pathOf(setup), files),
        toolTable: tools === undefined ? undefined : files.include(pathOf(tools)),
      };
      return { id: String(jobs.size + 1), name: program, request, runs: [] };
    };
    const key = JSON.stringify([program, setup, tools]);
    const job = jobs.get(key) ?? open();
    jobs.set(key, { ...job, runs: [...job.runs, { id: String(at + 1), actualS: time }] });
  }
  return [...jobs.values()];
}
