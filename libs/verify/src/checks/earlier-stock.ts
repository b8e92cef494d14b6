import type { EarlierOperation, Setup, Verdict } from '@proveout/contracts';
import type { Origin } from '@proveout/moves';
import type { Fault } from '../report/finding-log';

const ENDINGS: Record<Verdict, string> = {
  pass: 'passed',
  warn: 'had warnings',
  incomplete: 'was not simulated in full',
  fail: 'failed, and might not run to its end',
};

const endingOf = ({ program, verdict }: EarlierOperation): string =>
  `${program}, which ${ENDINGS[verdict]}`;

export function earlierStockAssumptions({ stock }: Setup): string[] {
  return stock?.leftBy ? [`The stock is as it was left by ${endingOf(stock.leftBy)}.`] : [];
}

/** A run that failed, or skipped a cut, says little about what a machine would leave. */
export function doubtAboutEarlierStock({ stock }: Setup, origin: Origin): Fault | undefined {
  const earlier = stock?.leftBy;
  if (!earlier) return undefined;
  const endedWell = earlier.verdict === 'pass' || earlier.verdict === 'warn';
  if (endedWell && !earlier.hadUncertainStock) return undefined;
  const source = endedWell
    ? `${earlier.program}, whose own stock was uncertain`
    : endingOf(earlier);
  const message =
    `The stock comes from ${source}. The real one may differ, so a contact may be missed or be a false alarm. ` +
    'Correct the earlier operation, and start from its new stock.';
  return { code: 'stock-uncertain', origin, message };
}
