import { inverse, Matrix, solve } from 'ml-matrix';
import { medianOfGroups } from './median';
import { NO_SHIFTS, QUANTITIES, type Shifts } from './quantities';

/** One program. Its runs share whatever the planner gets wrong about it, so together they count once. */
export interface Evidence {
  readonly actualsS: readonly number[];
  predictS(shifts: Shifts): number;
}

export interface Solution {
  readonly shifts: Shifts;
  /** The standard deviation of a run, as a share of its time. */
  readonly scatter: number;
}

/** Of Student's t. Its tails let a run that is far off pull less than one that is a little off. */
const DEGREES_OF_FREEDOM = 4;
/** Six values can match a handful of programs exactly, which must not pass for certainty. */
const LEAST_SCATTER = 0.01;
const SCATTER_PER_MEDIAN_MISS = 1.4826;

/** Wide enough to step over the small jumps of a planned time. */
const SLOPE_STEP = 0.04;
const LONGEST_STEP = 1;
const SETTLED_STEP = 0.005;
const FARTHEST_SHIFT = Math.log(30);
const MOST_ROUNDS = 25;

/** A change must lower the cost by this much: as one that is a standard deviation wide does. */
const LEAST_GAIN = 0.5;

/** The most probable shifts, with log-normal priors about the profile and Student's t for the runs. */
export function fitShifts(programs: readonly Evidence[]): Solution {
  let best = descend(programs, { shifts: NO_SHIFTS, scatter: scatterAt(programs, NO_SHIFTS) });
  for (const [at, { bindsAt }] of QUANTITIES.entries()) {
    if (bindsAt === undefined) continue;
    const other = descend(programs, { ...best, shifts: best.shifts.with(at, bindsAt) });
    const scatter = Math.min(best.scatter, other.scatter);
    const [cost, otherCost] = [best, other].map((end) => costOf(programs, { ...end, scatter }));
    if (otherCost < cost) best = other;
  }
  const bearable = costOf(programs, best) + LEAST_GAIN;
  for (const at of QUANTITIES.keys()) {
    const held = { ...best, shifts: best.shifts.with(at, 0) };
    if (costOf(programs, held) < bearable) best = held;
  }
  return best;
}

/** The standard deviation of each shift, from the curvature of the cost. */
export function doubtsOf(programs: readonly Evidence[], solution: Solution): number[] {
  return inverse(normalEquations(programs, solution).curvature).diag().map(Math.sqrt);
}

/** Reweighted Gauss-Newton. The scatter starts as wide as the profile is wrong, and narrows with it. */
function descend(programs: readonly Evidence[], start: Solution): Solution {
  let solution = start;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const shifts = stepFrom(programs, solution) ?? solution.shifts;
    const scatter = Math.max(
      Math.min(scatterAt(programs, shifts), solution.scatter),
      solution.scatter / 2,
    );
    if (shifts === solution.shifts && scatter > 0.95 * solution.scatter) break;
    solution = { shifts, scatter };
  }
  return solution;
}

function stepFrom(programs: readonly Evidence[], solution: Solution): Shifts | undefined {
  const { curvature, pull } = normalEquations(programs, solution);
  const step = solve(curvature, pull).to1DArray();
  const longest = Math.max(...step.map(Math.abs));
  const cost = costOf(programs, solution);
  for (let length = Math.min(longest, LONGEST_STEP); length > SETTLED_STEP; length /= 3) {
    const shifts = solution.shifts.map((shift, at) =>
      Math.min(Math.max(shift + (step[at] * length) / longest, -FARTHEST_SHIFT), FARTHEST_SHIFT),
    );
    if (costOf(programs, { ...solution, shifts }) < cost) return shifts;
  }
  return undefined;
}

function normalEquations(
  programs: readonly Evidence[],
  { shifts, scatter }: Solution,
): { curvature: Matrix; pull: Matrix } {
  const curvature = Matrix.diag(QUANTITIES.map(({ doubt }) => doubt ** -2));
  const pull = curvature.mmul(Matrix.columnVector([...shifts])).neg();
  for (const program of programs) {
    const hereS = program.predictS(shifts);
    const slopes = Matrix.columnVector(
      shifts.map(
        (shift, at) =>
          Math.log(program.predictS(shifts.with(at, shift + SLOPE_STEP)) / hereS) / SLOPE_STEP,
      ),
    );
    const misses = missesOf(program, shifts);
    const weightOf = (miss: number): number =>
      (DEGREES_OF_FREEDOM + 1) / (DEGREES_OF_FREEDOM * scatter ** 2 + miss ** 2);
    curvature.add(slopes.mmul(slopes.transpose()).mul(meanOf(misses, weightOf)));
    pull.add(slopes.mul(meanOf(misses, (miss) => miss * weightOf(miss))));
  }
  return { curvature, pull };
}

/** The negative logarithm of the posterior, but for a constant. */
function costOf(programs: readonly Evidence[], { shifts, scatter }: Solution): number {
  const lossOf = (miss: number): number =>
    (DEGREES_OF_FREEDOM + 1) * Math.log1p((miss / scatter) ** 2 / DEGREES_OF_FREEDOM);
  const terms = [
    ...shifts.map((shift, at) => (shift / QUANTITIES[at].doubt) ** 2),
    ...programs.map((program) => meanOf(missesOf(program, shifts), lossOf)),
  ];
  return terms.reduce((sum, term) => sum + term) / 2;
}

function scatterAt(programs: readonly Evidence[], shifts: Shifts): number {
  const misses = programs.map((program) => missesOf(program, shifts).map(Math.abs));
  return Math.max(LEAST_SCATTER, SCATTER_PER_MEDIAN_MISS * medianOfGroups(misses));
}

function missesOf(program: Evidence, shifts: Shifts): number[] {
  const predictedS = program.predictS(shifts);
  return program.actualsS.map((actualS) => Math.log(actualS / predictedS));
}

const meanOf = (misses: readonly number[], term: (miss: number) => number): number =>
  misses.reduce((sum, miss) => sum + term(miss), 0) / misses.length;
