import type { Job, Report } from '@proveout/contracts';
import { SlidersHorizontal } from 'lucide-react';
import { type ReactNode, Suspense, lazy } from 'react';
import { ButtonLink } from '../design/button';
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

/** Opens the new-job forms with this job's files and setup. */
export function ChangeSetupLink({ job }: { job: Job }): ReactNode {
  return (
    useCan('submit') && (
      <ButtonLink to={`/new?from=${job.id}`} icon={SlidersHorizontal}>
        Change the setup and run again
      </ButtonLink>
    )
  );
}
