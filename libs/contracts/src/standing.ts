import type { Verdict } from './report';
import type { Standing } from './rest';

/**
 * Whether a job that has ended may go to the machine. A sign-off answers for what was found, and
 * cannot answer for what was not simulated. The view `newest_jobs` has the same rule in SQL.
 */
export function standingOf(
  verdict: Verdict | null,
  isSignedOff: boolean,
  isStale = false,
): Exclude<Standing, 'pending'> {
  if (verdict === null || verdict === 'incomplete') return 'blocked';
  if (verdict === 'fail' && !isSignedOff) return 'blocked';
  if (isStale) return 'stale';
  return verdict === 'pass' || isSignedOff ? 'cleared' : 'review';
}
