import {
  FITTED_QUANTITIES,
  type Fit,
  type FitErrors,
  type FittedRun,
  type FittedValue,
} from '@proveout/contracts';
import { alignColumns } from '../columns';
import { duration } from '../duration';
import { printable } from '../printable';

export function summarizeFit(
  { runs, values, errors, unused, summary, profile }: Fit,
  out: string,
): string {
  const parts = [
    table(['Program', 'Actual', 'Before', 'Left out', ''], runs.map(runRow)),
    table(['Value', 'Before', 'Fitted', 'Likely'], values.map(valueRow)),
    table(
      ['Error', 'Mean', 'Worst', 'Bias'],
      errors ? [errorRow('Before', errors.before), errorRow('Left out', errors.after)] : [],
    ),
    unused.map(({ program, reason }) => printable(`${program} is not used. ${reason}`)),
    [summary, profile ? `Wrote ${printable(out)}.` : 'No profile is written.'],
  ];
  return `${parts
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

const signed = (percent: number): string => `${percent < 0 ? '' : '+'}${percent.toFixed(1)} %`;

function runRow({ program, actualS, beforeS, leftOutS, outlier }: FittedRun): string[] {
  const miss = (predictedS: number | null): string =>
    predictedS === null ? '' : signed(100 * (predictedS / actualS - 1));
  return [
    printable(program),
    duration(actualS),
    miss(beforeS),
    miss(leftOutS),
    outlier ? 'outlier' : '',
  ];
}

function valueRow({ quantity, before, after, likely }: FittedValue): string[] {
  const { label, unit } = FITTED_QUANTITIES[quantity];
  const range = likely ? `${likely.from} to ${likely.to}` : 'not shown by the runs';
  return [`${label} (${unit})`, String(before), String(after), range];
}

function errorRow(name: string, { meanPercent, worstPercent, biasPercent }: FitErrors): string[] {
  return [name, `${meanPercent.toFixed(1)} %`, `${worstPercent.toFixed(1)} %`, signed(biasPercent)];
}

/** Names on the left, figures on the right. Nothing at all without rows. */
function table(headings: string[], rows: string[][]): string[] {
  return rows.length === 0 ? [] : alignColumns([headings, ...rows], 1);
}
