import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { Lock, Moon, Play, Zap } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { Button, ButtonLink } from '../design/button';
import { Card } from '../design/card';
import { TextField } from '../design/field';
import { PageHeader } from '../design/page-header';
import { SegmentedControl } from '../design/segmented-control';
import { Alert, Empty, Loaded } from '../design/states';
import { formatPercent } from '../format/quantities';
import { WHY_NOT, useCan } from '../session/use-can';
import shared from '../setup/setup.module.css';
import { DraftPreview } from './draft-preview';
import { type EarlierJob, loadEarlierJob } from './earlier-job';
import { FilesStep } from './files-step';
import { MachineStep } from './machine-step';
import styles from './new-job.module.css';
import { jobToCopyFrom, loadNextOperation } from './next-operation';
import { SETUP_PARTS } from './setup-parts';
import { submitDraft } from './submit-draft';
import { type Draft, useDraft } from './use-draft';
import { useSurroundings } from './use-surroundings';

const TIMES = [
  { value: 'now', label: 'Now', icon: Zap },
  { value: 'overnight', label: 'Overnight', icon: Moon },
] as const;

/** The ways to start from an earlier job, by the parameter that names it in the address. */
const STARTS = [
  {
    parameter: 'from',
    title: 'Change the setup',
    detail: 'This makes a new job. The earlier one stays as it is.',
    load: loadEarlierJob,
  },
  {
    parameter: 'after',
    title: 'Next operation',
    detail:
      'It starts from the stock that the earlier job left, with its tools and design. Add the program, then say how the part is turned.',
    load: loadNextOperation,
  },
];

export function NewJobPage(): ReactNode {
  const [query] = useSearchParams();
  const start = STARTS.find(({ parameter }) => query.get(parameter));
  const id = query.get(start?.parameter ?? '') ?? '';
  const canSubmit = useCan('submit');
  return (
    <>
      <PageHeader
        title={start?.title ?? 'New job'}
        detail={
          start?.detail ?? 'Only the program is needed. The more you give, the more is checked.'
        }
      />
      {canSubmit &&
        (start ? <FromEarlierJob key={start.parameter + id} {...{ id, start }} /> : <JobForm />)}
      {!canSubmit && (
        <Empty
          icon={Lock}
          title="You cannot submit jobs"
          action={<ButtonLink to="/jobs">See the jobs</ButtonLink>}
        >
          {WHY_NOT.submit}
        </Empty>
      )}
    </>
  );
}

function FromEarlierJob({ id, start }: { id: string; start: (typeof STARTS)[number] }): ReactNode {
  const client = useQueryClient();
  const query = useQuery({
    queryKey: ['earlier-job', id, start.parameter],
    queryFn: () => start.load(client, id),
    staleTime: Infinity,
  });
  return (
    <Loaded query={query} subject="the job’s files">
      {(earlier) => <JobForm earlier={earlier} />}
    </Loaded>
  );
}

function JobForm({ earlier }: { earlier?: EarlierJob }): ReactNode {
  const draft = useDraft(earlier);
  const around = useSurroundings(draft);
  const navigate = useNavigate();
  const [sentShare, setSentShare] = useState(0);
  const submission = useMutation({ mutationFn: () => submitDraft(draft, setSentShare) });
  const obstacle = obstacleTo(draft);
  const hasProgram = draft.mains.length > 0;

  return (
    <form
      className={hasProgram ? shared.withPreview : styles.alone}
      onSubmit={(event) => {
        event.preventDefault();
        setSentShare(0);
        submission.mutate(undefined, { onSuccess: (address) => void navigate(address) });
      }}
    >
      <div className="stack">
        <FilesStep draft={draft} />
        <MachineStep {...{ draft, around }} />
        {hasProgram && (
          <Card title="Setup" note="Optional" flush>
            {SETUP_PARTS.map((Part, index) => (
              <Part key={index} {...{ draft, around }} />
            ))}
          </Card>
        )}
      </div>
      {hasProgram && <DraftPreview {...{ draft, around }} />}
      <Card title="3. Go">
        <div className={shared.pair}>
          <TextField
            label="Reference"
            placeholder="An order or part number, if you like"
            maxLength={200}
            value={draft.options.externalId ?? ''}
            error={draft.flaws.at('externalId')}
            onChange={(text) => draft.change({ externalId: text || undefined })}
          />
          <SegmentedControl
            label="When"
            options={TIMES}
            value={draft.options.priority ?? 'now'}
            onChange={(priority) => draft.change({ priority })}
          />
        </div>
        {submission.error && <Alert>{submission.error.message}</Alert>}
        <div className={styles.go}>
          <Button
            type="submit"
            variant="primary"
            icon={Play}
            disabled={!!obstacle || submission.isPending}
          >
            {draft.mains.length > 1 ? `Verify ${draft.mains.length} programs` : 'Verify'}
          </Button>
          {submission.isPending && <progress aria-label="Upload" value={sentShare} />}
          <p className={shared.hint} role="status">
            {submission.isPending ? `${formatPercent(sentShare)} sent` : obstacle}
          </p>
        </div>
      </Card>
    </form>
  );
}

function obstacleTo(draft: Draft): string | undefined {
  const { upload, isReading, refusal, mains, flaws } = draft;
  if (upload.size === 0 || (upload === draft.earlier?.upload && !draft.earlier.job))
    return 'Add a program first.';
  if (isReading) return 'Reading the files…';
  if (refusal) return 'Correct or remove the file that was refused.';
  if (mains.length === 0)
    return 'None of these files is an NC program. Add one that starts with BEGIN PGM or a DIN/ISO header.';
  if (mains.length > 1 && jobToCopyFrom(draft))
    return 'Only one program can start from an earlier job’s stock. Choose the main program.';
  return flaws.count > 0 ? 'Correct the marked fields first.' : undefined;
}
