import type { Job, Report } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { Cure } from '../cure';
import { StaleBanner } from '../stale/stale-banner';
import { Bench } from './bench/bench';
import { Details } from './details/details';
import { useReview } from './review';
import { Verdict } from './verdict';

export function ReportView({ job, report }: { job: Job; report: Report }): ReactNode {
  const review = useReview(job, report);
  // A crash matters more than a form for what is missing.
  const hasFailed = report.verdict === 'fail';
  const cure = <Cure job={job} report={report} />;
  return (
    <>
      <StaleBanner job={job} />
      <Verdict review={review} />
      {!hasFailed && cure}
      <Bench review={review} />
      {hasFailed && cure}
      <Details review={review} />
    </>
  );
}
