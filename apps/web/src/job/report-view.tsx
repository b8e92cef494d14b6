import type { Job, Report } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { Cure } from '../cure';
import { Bench } from './bench/bench';
import { Details } from './details/details';
import { useReview } from './review';
import { Verdict } from './verdict';

export function ReportView({ job, report }: { job: Job; report: Report }): ReactNode {
  const review = useReview(job, report);
  return (
    <>
      <Verdict review={review} />
      <Cure job={job} report={report} />
      <Bench review={review} />
      <Details review={review} />
    </>
  );
}
