import type { MachineChoice, MachineComparisonReply } from '@proveout/contracts';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { Factory, Play, Plus, SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { machinesQuery } from '../../../api/shop';
import { Button, ButtonLink } from '../../../design/button';
import { Card } from '../../../design/card';
import { ExportMenu } from '../../../design/export-menu';
import { Alert, Empty, Loaded } from '../../../design/states';
import { formatCount, formatMoment } from '../../../format/quantities';
import { useCan, WHY_NOT } from '../../../session/use-can';
import type { Review } from '../../review';
import { ChooseMachines } from './choose-machines';
import { MachineTable } from './machine-table';
import styles from './machines.module.css';
import { isUnderWay, latestComparisonQuery, saveComparison, startComparison } from './requests';

/** Which of the shop's machines can run the job, and how long each takes. */
export function MachinesDetail({ review }: { review: Review }): ReactNode {
  const { job } = review;
  const queryClient = useQueryClient();
  const latest = latestComparisonQuery(job.id);
  const comparison = useQuery(latest);
  const library = useQuery(machinesQuery);
  const maySubmit = useCan('submit');
  const [choosing, setChoosing] = useState(false);

  async function compare(machines?: MachineChoice[]): Promise<void> {
    const started = await startComparison(job.id, machines);
    await queryClient.cancelQueries(latest);
    queryClient.setQueryData(latest.queryKey, started);
  }
  const all = useMutation({ mutationFn: () => compare() });
  const control = {
    disabled: !maySubmit || all.isPending || !library.data,
    title: maySubmit ? undefined : WHY_NOT.submit,
  };
  const choose = (label: string): ReactNode => (
    <Button icon={SlidersHorizontal} {...control} onClick={() => setChoosing(true)}>
      {label}
    </Button>
  );

  const invitation =
    library.data?.length === 0 ? (
      <Empty
        icon={Factory}
        title="The library has no machines"
        action={
          <ButtonLink icon={Plus} to="/machines">
            Add a machine
          </ButtonLink>
        }
      >
        Add the shop’s machines, then see here which can run this job and how long each takes.
      </Empty>
    ) : (
      <Empty
        icon={Factory}
        title="Which machines can run it?"
        action={
          <div className={styles.actions}>
            <Button variant="primary" icon={Play} {...control} onClick={() => all.mutate()}>
              Compare all machines
            </Button>
            {choose('Choose machines…')}
          </div>
        }
      >
        Checks travel, axes, control, spindle and collisions on each machine, and times the run.{' '}
        {!maySubmit && WHY_NOT.submit}
      </Empty>
    );

  return (
    <div className="stack">
      {all.error && <Alert>{all.error.message}</Alert>}
      {library.error && <Alert>{library.error.message}</Alert>}
      <Loaded query={comparison} subject="the comparison">
        {(shown) => {
          if (!shown) return <Card>{invitation}</Card>;
          if (isUnderWay(shown)) return <UnderWay comparison={shown} />;
          return <Result review={review} comparison={shown} again={choose('Compare again…')} />;
        }}
      </Loaded>
      {choosing && library.data && (
        <ChooseMachines
          review={review}
          library={library.data}
          earlier={comparison.data?.machines}
          onConfirm={compare}
          onClose={() => setChoosing(false)}
        />
      )}
    </div>
  );
}

function UnderWay({ comparison }: { comparison: MachineComparisonReply }): ReactNode {
  const { status, progress, machines } = comparison;
  return (
    <Card>
      <div className={styles.underWay} role="status">
        <p>
          {status === 'queued' ? 'Waiting for a worker to try' : 'Trying'} the job on{' '}
          {formatCount(machines.length, 'machine')}. You can leave the page meanwhile.
        </p>
        <progress aria-label="Comparison" value={progress} />
      </div>
    </Card>
  );
}

interface ResultProps {
  review: Review;
  comparison: MachineComparisonReply;
  again: ReactNode;
}

function Result({ review, comparison, again }: ResultProps): ReactNode {
  const { rows, failureReason, requestedBy, createdAt } = comparison;
  if (!rows) {
    return (
      <>
        <Alert>The machines were not compared. {failureReason}</Alert>
        <div>{again}</div>
      </>
    );
  }
  const fitting = rows.filter(({ fit }) => fit === 'fits').length;
  const exports = ['csv', 'json'].map((format) => ({
    label: format.toUpperCase(),
    save: () => saveComparison(comparison, format),
  }));
  return (
    <>
      <div className={styles.head}>
        <div>
          <h2>
            {fitting} of {formatCount(rows.length, 'machine')} can run it
          </h2>
          <p className={styles.note}>
            With this job’s tools and fixtures. Asked by {requestedBy}, {formatMoment(createdAt)}.
          </p>
        </div>
        <div className={styles.actions}>
          {again}
          <ExportMenu exports={exports} />
        </div>
      </div>
      <Card flush>
        <MachineTable review={review} rows={rows} />
      </Card>
    </>
  );
}
