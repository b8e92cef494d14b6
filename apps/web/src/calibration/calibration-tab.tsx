import { type Calibration, type Fit, LEAST_CALIBRATION_PROGRAMS } from '@proveout/contracts';
import { useMutation, useQuery } from '@tanstack/react-query';
import {
  Check,
  CircleCheck,
  CircleMinus,
  Gauge,
  LoaderCircle,
  type LucideIcon,
  TriangleAlert,
} from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Actions } from '../design/actions';
import { Button } from '../design/button';
import { Card } from '../design/card';
import { ConfirmDialog } from '../design/dialog';
import { Notice } from '../design/notice';
import { Alert, Loaded } from '../design/states';
import { toast } from '../design/toast';
import { formatCount, formatMoment, formatPercent } from '../format/quantities';
import { readLatest, type StoredMachine } from '../machines/machines-api';
import { useCan } from '../session/use-can';
import { acceptFit, isUnderWay, latestCalibrationQuery, startFit } from './calibration-api';
import styles from './calibration.module.css';
import { FitErrors, FitValues } from './fit-figures';
import { FitRuns } from './fit-runs';
import { TimesTable } from './times-table';

interface Props {
  id: string;
  /** The editor holds changes that are not saved. */
  isChanged: boolean;
  onAccepted: (stored: StoredMachine) => void;
}

export function CalibrationTab({ id, isChanged, onAccepted }: Props): ReactNode {
  const latest = useQuery(latestCalibrationQuery(id));
  const mayEdit = useCan('libraries');
  const starting = useMutation({ mutationFn: () => startFit(id) });
  const [accepting, setAccepting] = useState<Calibration>();

  async function accept(calibration: Calibration): Promise<void> {
    await acceptFit(calibration);
    const stored = await readLatest(id);
    onAccepted(stored);
    toast(`Saved the fit as version ${stored.version}.`);
  }

  const actionsFor = (calibration: Calibration | null): ReactNode => (
    <Actions>
      <Button
        icon={Gauge}
        variant={calibration ? 'secondary' : 'primary'}
        disabled={starting.isPending || isUnderWay(calibration)}
        onClick={() => starting.mutate()}
      >
        {calibration ? 'Fit again' : 'Fit to the times'}
      </Button>
      {calibration?.obstacle === null && (
        <Button icon={Check} variant="primary" onClick={() => setAccepting(calibration)}>
          Accept as version {calibration.machineVersion + 1}
        </Button>
      )}
    </Actions>
  );
  return (
    <>
      {starting.error && <Alert>{starting.error.message}</Alert>}
      <Loaded query={latest} subject="the calibration">
        {(calibration) => (
          <>
            <Card>
              <div className={styles.standing}>
                <Standing calibration={calibration} />
                {mayEdit && actionsFor(calibration)}
              </div>
            </Card>
            {calibration?.fit && <FitDetails fit={calibration.fit} />}
          </>
        )}
      </Loaded>
      <Card title="Actual times" note="Against each job’s own report" flush>
        <TimesTable owner="machines" id={id}>
          Open a job that was proved on this machine, and enter its time under “Actual time”. An ERP
          system can post them.
        </TimesTable>
      </Card>
      {accepting && (
        <ConfirmDialog
          title="Accept this fit?"
          action="Accept"
          onConfirm={() => accept(accepting)}
          onClose={() => setAccepting(undefined)}
        >
          <p>
            It is stored as version {accepting.machineVersion + 1}, which new jobs will use. Earlier
            jobs keep their times.
            {isChanged && ' Your unsaved changes will be lost.'}
          </p>
        </ConfirmDialog>
      )}
    </>
  );
}

interface Words {
  tone: 'good' | 'caution' | 'danger' | 'busy' | 'neutral';
  icon: LucideIcon;
  title: string;
  text?: string | null;
}

const ADVICE: Record<Fit['advice'], Words> = {
  recommended: { tone: 'good', icon: CircleCheck, title: 'The fit predicts better' },
  'no-gain': { tone: 'neutral', icon: CircleMinus, title: 'Keep the profile' },
  inconsistent: { tone: 'caution', icon: TriangleAlert, title: 'The times disagree' },
  'too-few': { tone: 'neutral', icon: CircleMinus, title: 'Time more programs' },
};

function wordsFor(calibration: Calibration | null): Words {
  if (!calibration) {
    const text = `Time ${LEAST_CALIBRATION_PROGRAMS} or more different programs on this machine, then fit. Nothing changes until you accept.`;
    return { tone: 'neutral', icon: Gauge, title: 'Not calibrated', text };
  }
  const { fit, status, progress, failureReason, acceptedVersion, obstacle } = calibration;
  if (isUnderWay(calibration)) {
    const text = status === 'queued' ? 'Waiting for a worker.' : `${formatPercent(progress)} done.`;
    return { tone: 'busy', icon: LoaderCircle, title: 'Fitting', text };
  }
  if (!fit)
    return { tone: 'danger', icon: TriangleAlert, title: 'The fit failed', text: failureReason };
  if (acceptedVersion)
    return {
      ...ADVICE.recommended,
      title: `Accepted as version ${acceptedVersion}`,
      text: fit.summary,
    };
  if (fit.profile && obstacle)
    return { ...ADVICE.inconsistent, title: 'This fit is out of date', text: obstacle };
  return { ...ADVICE[fit.advice], text: fit.summary };
}

function Standing({ calibration }: { calibration: Calibration | null }): ReactNode {
  const { tone, icon: Icon, title, text } = wordsFor(calibration);
  return (
    <div role="status" data-tone={tone}>
      <h2>
        <Icon size={20} className={tone === 'busy' ? 'spinning' : undefined} /> {title}
      </h2>
      <p>{text}</p>
      {calibration?.fit && (
        <p className={styles.footnote}>
          {formatCount(calibration.fit.runs.length, 'run')} of{' '}
          {formatCount(calibration.fit.programs, 'program')}, from version{' '}
          {calibration.machineVersion} · {formatMoment(calibration.createdAt)}
        </p>
      )}
    </div>
  );
}

function FitDetails({ fit }: { fit: Fit }): ReactNode {
  return (
    <>
      {fit.unused.map(({ jobId, program, reason }) => (
        <Notice key={jobId} tone="caution">
          {program} is not used. {reason}
        </Notice>
      ))}
      {fit.errors && (
        <>
          <div className={styles.beside}>
            <FitErrors errors={fit.errors} />
            <FitValues values={fit.values} />
          </div>
          <FitRuns runs={fit.runs} />
        </>
      )}
    </>
  );
}
