import type { Fit, FitErrors, FittedRun } from '@proveout/contracts';
import { round } from '../report/wording';
import { medianOfGroups } from './median';

export type JudgedRun = FittedRun & { afterS: number; leftOutS: number };

type Prediction = 'beforeS' | 'leftOutS';

/** A smaller gain is as likely to be chance, and is not worth a version. */
const LEAST_GAIN_SHARE = 0.1;
const LEAST_GAIN_PERCENT = 0.5;

const MOST_OUTLIER_SHARE = 0.25;
/** Beyond this, the times are not those of the programs, or not all of one machine. */
const MOST_ERROR_PERCENT = 20;

const missPercent = (run: JudgedRun, by: Prediction): number => 100 * (run[by] / run.actualS - 1);

const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

/** Judges a fit by the programs that it did not see. Takes the runs of each program. */
export function advise(
  programs: readonly (readonly JudgedRun[])[],
): Pick<Fit, 'advice' | 'summary' | 'errors'> {
  const sound = programs
    .map((runs) => runs.filter(({ outlier }) => !outlier))
    .filter((runs) => runs.length > 0);
  const errors = { before: errorsOf(sound, 'beforeS'), after: errorsOf(sound, 'leftOutS') };
  const [before, after] = [errors.before.meanPercent, errors.after.meanPercent];
  const change = `On programs left out of the fit, the mean error goes from ${before.toFixed(1)} % to ${after.toFixed(1)} %.`;

  const outlierShare = mean(
    programs.map((runs) => mean(runs.map(({ outlier }) => Number(outlier)))),
  );
  if (outlierShare > MOST_OUTLIER_SHARE || after > MOST_ERROR_PERCENT) {
    const summary =
      'No one machine explains these times. Check that each is one run, in seconds, at 100 % override and with no waiting.';
    return { advice: 'inconsistent', summary, errors };
  }
  // The fit itself names the outliers, so it must also hold its own with them counted.
  const typicalMiss = (by: Prediction): number =>
    medianOfGroups(programs.map((runs) => runs.map((run) => Math.abs(missPercent(run, by)))));
  const gains =
    before - after >= Math.max(LEAST_GAIN_SHARE * before, LEAST_GAIN_PERCENT, doubtOfGain(sound)) &&
    typicalMiss('leftOutS') <= typicalMiss('beforeS');
  return gains
    ? { advice: 'recommended', summary: change, errors }
    : { advice: 'no-gain', summary: `${change} That is no clear gain: keep the profile.`, errors };
}

/** The standard error of the mean gain, from how the programs' gains differ. */
function doubtOfGain(programs: readonly (readonly JudgedRun[])[]): number {
  const gainOf = (run: JudgedRun): number =>
    Math.abs(missPercent(run, 'beforeS')) - Math.abs(missPercent(run, 'leftOutS'));
  const gains = programs.map((runs) => mean(runs.map(gainOf)));
  const meanGain = mean(gains);
  return Math.sqrt(mean(gains.map((gain) => (gain - meanGain) ** 2)) / (gains.length - 1));
}

function errorsOf(programs: readonly (readonly JudgedRun[])[], by: Prediction): FitErrors {
  const misses = programs.map((runs) => runs.map((run) => missPercent(run, by)));
  const sizes = misses.map((each) => each.map(Math.abs));
  return {
    meanPercent: round(mean(sizes.map(mean)), 2),
    worstPercent: round(
      sizes.flat().reduce((a, b) => Math.max(a, b)),
      2,
    ),
    biasPercent: round(mean(misses.map(mean)), 2),
  };
}
