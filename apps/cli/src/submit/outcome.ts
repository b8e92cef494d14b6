import type { Batch } from '@proveout/contracts';
import { duration } from '../duration';
import { printable } from '../printable';
import { EXIT_REFUSED, EXIT_STATUS } from '../verify/exit-status';

export type EndedJob = Batch['jobs'][number];

const WORST_FIRST = [EXIT_STATUS.fail, EXIT_REFUSED, EXIT_STATUS.incomplete];

/** A job that was not judged counts as refused, so that it can never pass. */
export function exitStatusOf(jobs: readonly Pick<EndedJob, 'verdict'>[]): number {
  const statuses = jobs.map(({ verdict }) => (verdict ? EXIT_STATUS[verdict] : EXIT_REFUSED));
  if (statuses.length === 0) return EXIT_REFUSED;
  return WORST_FIRST.find((status) => statuses.includes(status)) ?? EXIT_STATUS.pass;
}

export const whyNotJudged = ({ main, failureReason }: EndedJob): string =>
  printable(`${main} was not judged: ${failureReason ?? 'its job was cancelled.'}`);

/** A line a job, and the counts last. */
export function summarizeBatch(batch: Batch): string {
  const { failed, cancelled } = batch.statuses;
  const counts = Object.entries({ ...batch.verdicts, 'not judged': failed + cancelled })
    .filter(([, count]) => count > 0)
    .map(([name, count]) => `${count} ${name}`);
  return [
    ...batch.jobs.map(({ verdict, main }) => {
      return `${(verdict ?? 'not judged').toUpperCase().padEnd(11)}${printable(main)}`;
    }),
    '',
    `${printable(batch.name)}: ${counts.join(', ')}; machining time ${duration(batch.machiningTimeS)}`,
    '',
  ].join('\n');
}
