import { type Job, readStopwatch, STOPWATCH_FORMS } from '@proveout/contracts';
import { useMutation } from '@tanstack/react-query';
import { Lock } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { Actions } from '../design/actions';
import { Button } from '../design/button';
import { Card } from '../design/card';
import { FieldRow, TextField } from '../design/field';
import { Notice } from '../design/notice';
import { Alert } from '../design/states';
import { formatDuration } from '../format/quantities';
import type { Review } from '../job/review';
import { useCan } from '../session/use-can';
import { recordTime } from './calibration-api';
import styles from './calibration.module.css';
import { TimesTable } from './times-table';

export function JobTimes({ review: { job, report } }: { review: Review }): ReactNode {
  const mayRecord = useCan('submit');
  return (
    <div className={styles.beside}>
      <Card title="Record a run">
        {mayRecord ? (
          <TimeForm job={job} />
        ) : (
          <Notice icon={Lock}>Your role may not record times. Ask an administrator.</Notice>
        )}
        <p className={styles.footnote}>
          {job.machine?.id ? (
            <>
              These times go into the{' '}
              <Link to={`/libraries/machines/${job.machine.id}?tab=calibration`}>
                calibration of its machine
              </Link>
              .
            </>
          ) : (
            'Only jobs proved on a machine from your library go into a calibration.'
          )}
        </p>
      </Card>
      <Card
        title="Runs on the machine"
        note={`Predicted: ${formatDuration(report.time.totalS)}`}
        flush
      >
        <TimesTable owner="jobs" id={job.id}>
          Time one from cycle start to the end of the program, at 100% override.
        </TimesTable>
      </Card>
    </div>
  );
}

function TimeForm({ job }: { job: Job }): ReactNode {
  const [time, setTime] = useState('');
  const [note, setNote] = useState('');
  const [wasTried, setTried] = useState(false);
  const actualS = readStopwatch(time);
  const recording = useMutation({
    mutationFn: (seconds: number) =>
      recordTime(job.id, { actualS: seconds, note: note.trim() || undefined }),
    onSuccess() {
      setTime('');
      setNote('');
      setTried(false);
    },
  });
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        setTried(true);
        if (actualS) recording.mutate(actualS);
      }}
    >
      <FieldRow>
        <TextField
          label="Actual time"
          value={time}
          onChange={setTime}
          autoComplete="off"
          hint={actualS ? formatDuration(actualS) : 'As 754 or 12:34'}
          error={wasTried && !actualS ? `Give ${STOPWATCH_FORMS}.` : undefined}
        />
        <TextField label="Note" hint="Optional" maxLength={200} value={note} onChange={setNote} />
      </FieldRow>
      {recording.error && <Alert>{recording.error.message}</Alert>}
      <Actions>
        <Button type="submit" variant="primary" disabled={recording.isPending}>
          Record time
        </Button>
      </Actions>
    </form>
  );
}
