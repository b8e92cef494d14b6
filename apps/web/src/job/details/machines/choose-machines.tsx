import type { MachineChoice } from '@proveout/contracts';
import { type ReactNode, useState } from 'react';
import { Checkbox } from '../../../design/checkbox';
import { ConfirmDialog } from '../../../design/dialog';
import { VectorField } from '../../../design/length-field';
import type { Review } from '../../review';
import styles from './machines.module.css';

interface Props {
  review: Review;
  library: readonly { id: string; name?: string }[];
  /** The last comparison's, to start from. */
  earlier?: readonly MachineChoice[];
  onConfirm: (machines: MachineChoice[]) => unknown;
  onClose: () => void;
}

export function ChooseMachines({ review, library, earlier, onConfirm, onClose }: Props): ReactNode {
  const { job, report } = review;
  const [choices, setChoices] = useState(() =>
    library.map(({ id, name = 'Unnamed machine' }) => {
      const before = earlier?.find(({ machine }) => machine === id);
      const datum = before?.datum ?? (id === job.machine?.id ? report.setup.datum : undefined);
      return { machine: id, name, datum, isChosen: !earlier || before !== undefined };
    }),
  );
  const change = (id: string, fields: Partial<(typeof choices)[number]>): void =>
    setChoices((all) => all.map((each) => (each.machine === id ? { ...each, ...fields } : each)));
  const chosen = choices.filter(({ isChosen }) => isChosen);
  return (
    <ConfirmDialog
      title="Compare machines"
      action="Compare"
      disabled={chosen.length === 0}
      onConfirm={() => onConfirm(chosen.map(({ machine, datum }) => ({ machine, datum })))}
      onClose={onClose}
    >
      <p className="muted">
        A datum belongs to one machine. Where you leave it empty, only the span of each axis is
        checked against its travel.
        {job.machine?.id &&
          report.setup.datum &&
          ' The job’s own machine then keeps the job’s datum.'}
      </p>
      {choices.map(({ machine, name, datum, isChosen }) => (
        <div key={machine} className={styles.choice} role="group" aria-label={name}>
          <Checkbox
            label={name}
            checked={isChosen}
            onChange={(to) => change(machine, { isChosen: to })}
          />
          {isChosen && (
            <VectorField
              optional
              label="Datum"
              value={datum}
              onChange={(to) => change(machine, { datum: to })}
            />
          )}
        </div>
      ))}
    </ConfirmDialog>
  );
}
