import type { Job, Report } from '@proveout/contracts';
import { SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from '../design/button';

const WANTS = ['tool-unknown', 'stock-unknown', 'file-missing'];

/** Asks for what a job lacked, and runs it again. Draws nothing for a job that lacked nothing. */
export function Cure({ job, report }: { job: Job; report: Report }): ReactNode {
  return report.findings.some(({ code }) => WANTS.includes(code)) && <ChangeSetupLink job={job} />;
}

/** Opens the new-job forms with this job's files and setup. */
export function ChangeSetupLink({ job }: { job: Job }): ReactNode {
  return (
    <ButtonLink to={`/new?from=${job.id}`} icon={SlidersHorizontal}>
      Change the setup and run again
    </ButtonLink>
  );
}
