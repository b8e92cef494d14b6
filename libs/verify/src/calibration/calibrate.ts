import {
  LEAST_CALIBRATION_PROGRAMS,
  Refusal,
  type Fit,
  type FittedRun,
  type FittedValue,
  type MachineProfile,
  type MeasuredRun,
} from '@proveout/contracts';
import { resolveMachine, type Machine } from '@proveout/machine';
import { round } from '../report/wording';
import type { VerifyRequest } from '../request';
import { advise, type JudgedRun } from './advice';
import { withDryRun } from './dry-run';
import {
  QUANTITIES,
  shiftedMachine,
  shiftedProfile,
  shiftedValue,
  toThreeDigits,
} from './quantities';
import { doubtsOf, fitShifts, type Evidence, type Solution } from './robust-fit';
import { exactTotalsS, TimeModel } from './time-model';

export interface TimedJob {
  readonly id: string;
  readonly name: string;
  /** Its own machine is ignored. */
  readonly request: VerifyRequest;
  readonly runs: readonly MeasuredRun[];
}

export interface CalibrationRequest {
  readonly profile: MachineProfile;
  readonly jobs: readonly TimedJob[];
  readonly onProgress?: (share: number) => void;
}

/** The jobs that move alike. They are left out of a fit together. */
interface Program {
  readonly model: TimeModel;
  readonly request: VerifyRequest;
  readonly runs: FittedRun[];
}

/** Up to this many programs, each is left out alone. Beyond it, a fifth of them at a time. */
const LEFT_OUT_ALONE = 12;
const FOLDS = 5;

/** An outlier is this many times the scatter from the fit, and also more than a stopwatch errs. */
const OUTLIER_SCATTERS = 5;
const OUTLIER_LEAST_S = 2;

/** A value is undetermined while it keeps this much of the doubt that it began with. */
const UNDETERMINED_SHARE = 0.85;

/** Fits a profile's rates and delays to measured runs, and tests that on programs it did not see. */
export async function calibrate({ profile, jobs, onProgress }: CalibrationRequest): Promise<Fit> {
  const machine = resolveMachine(profile);
  const { programs, unused } = await timePrograms(jobs, machine, (share) =>
    onProgress?.(0.3 * share),
  );
  const facts = { programs: programs.length, unused };
  if (programs.length < LEAST_CALIBRATION_PROGRAMS) {
    const summary = `A fit needs times of at least ${LEAST_CALIBRATION_PROGRAMS} different programs, and has ${programs.length}.`;
    const runs = programs.flatMap((program) => program.runs);
    return { advice: 'too-few', summary, ...facts, errors: null, values: [], runs, profile: null };
  }

  const evidence = programs.map((program) => evidenceOf(program, machine));
  const solution = fitShifts(evidence);
  const foldCount = programs.length <= LEFT_OUT_ALONE ? programs.length : FOLDS;
  const folds = Array.from({ length: foldCount }, (_, fold) => {
    onProgress?.(0.3 + (0.6 * (fold + 1)) / (foldCount + 1));
    return fitShifts(evidence.filter((_, at) => at % foldCount !== fold));
  });
  const judged: JudgedRun[][] = [];
  for (const [at, program] of programs.entries()) {
    judged.push(await judgeRuns(program, machine, solution, folds[at % foldCount]));
  }
  const advice = advise(judged);
  return {
    ...advice,
    ...facts,
    values: valuesOf(machine, solution, doubtsOf(evidence, solution)),
    runs: judged.flat(),
    profile:
      advice.advice === 'recommended' ? shiftedProfile(profile, machine, solution.shifts) : null,
  };
}

async function timePrograms(
  jobs: readonly TimedJob[],
  machine: Machine,
  onProgress: (share: number) => void,
): Promise<{ programs: Program[]; unused: Fit['unused'] }> {
  const programs = new Map<string, Program>();
  const unused: Fit['unused'] = [];
  for (const [at, job] of jobs.entries()) {
    onProgress(at / jobs.length);
    if (job.runs.length === 0) continue;
    const names = { jobId: job.id, program: job.name };
    // Bodies take no time, and an older job lacks the meshes of newer ones.
    const request = { ...job.request, machine: { ...machine, bodies: [] } };
    try {
      const model = await withDryRun(request, (run) => new TimeModel(run, machine));
      if (model.time.feedS + model.time.rapidS === 0) throw new Refusal('It moves no axis.');
      const program: Program = programs.get(model.signature) ?? { model, request, runs: [] };
      programs.set(model.signature, program);
      const beforeS = round(model.time.totalS, 3);
      for (const { id, actualS } of job.runs) {
        program.runs.push({
          id,
          ...names,
          actualS,
          beforeS,
          afterS: null,
          leftOutS: null,
          outlier: false,
        });
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      unused.push({ ...names, reason: error.message });
    }
  }
  return { programs: [...programs.values()], unused };
}

function evidenceOf({ model, runs }: Program, machine: Machine): Evidence {
  return {
    actualsS: runs.map(({ actualS }) => actualS),
    predictS: (shifts) => model.totalS(shiftedMachine(machine, shifts, (unrounded) => unrounded)),
  };
}

/** What is reported is planned from every move, with the values as a profile would hold them. */
async function judgeRuns(
  { model, request, runs }: Program,
  machine: Machine,
  solution: Solution,
  blind: Solution,
): Promise<JudgedRun[]> {
  const machines = [solution, blind].map(({ shifts }) => shiftedMachine(machine, shifts));
  const totalsS = model.isWhole
    ? machines.map((each) => model.totalS(each))
    : await withDryRun(request, (run) => exactTotalsS(run, machines));
  const [afterS, leftOutS] = totalsS.map((seconds) => round(seconds, 3));
  return runs.map((run) => {
    const outlier =
      Math.abs(Math.log(run.actualS / totalsS[0])) > OUTLIER_SCATTERS * solution.scatter &&
      Math.abs(run.actualS - afterS) > OUTLIER_LEAST_S;
    return { ...run, afterS, leftOutS, outlier };
  });
}

function valuesOf(
  machine: Machine,
  { shifts }: Solution,
  doubts: readonly number[],
): FittedValue[] {
  return QUANTITIES.map((quantity, at) => {
    const before = quantity.valueOf(machine);
    const valueAt = (deviations: number): number =>
      toThreeDigits(shiftedValue(quantity, machine, shifts[at] + deviations * doubts[at]));
    const isDetermined = doubts[at] < UNDETERMINED_SHARE * quantity.doubt;
    return {
      quantity: quantity.name,
      before,
      after: shifts[at] === 0 ? before : valueAt(0),
      likely: isDetermined ? { from: valueAt(-2), to: valueAt(2) } : null,
    };
  });
}
