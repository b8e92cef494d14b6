import type { Job, Report } from '@proveout/contracts';
import { type ReactNode, Suspense, lazy } from 'react';
import { WHY_NOT, useCan } from '../session/use-can';
import { wantsOf } from './wants';

const CureForm = lazy(async () => ({ default: (await import('./cure-form')).CureForm }));

/** Asks for what a job lacked, and runs it again. Draws nothing for a job that lacked nothing. */
export function Cure({ job, report }: { job: Job; report: Report }): ReactNode {
  const canSubmit = useCan('submit');
  const wants = wantsOf(report);
  if (!wants) return null;
  if (!canSubmit)
    return <p className="muted">This job needs more data and another run. {WHY_NOT.submit}</p>;
  return (
    <Suspense>
      <CureForm key={job.id} {...{ job, report, wants }} />
    </Suspense>
  );
}
