import type { Placement } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { FieldRow, SelectField } from '../design/field';
import { VectorField } from '../design/length-field';
import { SegmentedControl } from '../design/segmented-control';
import { asSent } from './flaws';
import styles from './setup.module.css';
import type { Editing } from './solid-fields';

const FLIPS = [
  { value: '', label: 'Not flipped' },
  { value: 'x', label: 'About X' },
  { value: 'y', label: 'About Y' },
] as const;

const DATUM_PLACES = [
  ['x', ['Left', 'Centre', 'Right']],
  ['y', ['Front', 'Centre', 'Back']],
  ['z', ['Top', 'Centre', 'Bottom']],
] as const;

function unlessBare<Value extends object>(value: Value): Value | undefined {
  const given = asSent(value);
  return Object.keys(given).length > 0 ? given : undefined;
}

interface Props extends Editing<Placement | undefined> {
  /** For a shape that has a field of its own to move it. */
  hidesMove?: boolean;
}

/** The fields stand in the order in which they act. */
export function PlacementFields({ value = {}, flaws, hidesMove, onChange }: Props): ReactNode {
  const change = (fields: Placement): void => onChange(unlessBare({ ...value, ...fields }));
  return (
    <>
      <div className={styles.pair}>
        <SegmentedControl
          label="Flip"
          options={FLIPS}
          value={value.flip ?? ''}
          onChange={(flip) => change({ flip: flip || undefined })}
        />
        <VectorField
          label="Turn, in degrees"
          hint="About X, then Y, then Z."
          optional
          unitless
          min={-360}
          max={360}
          value={value.turn}
          error={flaws.at('turn')}
          onChange={(turn: Placement['turn']) => change({ turn })}
        />
      </div>
      <FieldRow>
        {DATUM_PLACES.map(([axis, places]) => (
          <SelectField<string>
            key={axis}
            label={`${axis.toUpperCase()}0 at`}
            options={[
              { value: '', label: 'Where it was' },
              ...places.map((label) => ({ value: label.toLowerCase(), label })),
            ]}
            value={value.datum?.[axis] ?? ''}
            onChange={(place) =>
              change({ datum: unlessBare({ ...value.datum, [axis]: place || undefined }) })
            }
          />
        ))}
      </FieldRow>
      {(!hidesMove || value.move) && (
        <div className={styles.pair}>
          <VectorField
            label="Then move by"
            optional
            value={value.move}
            error={flaws.at('move')}
            onChange={(move: Placement['move']) => change({ move })}
          />
          <span />
        </div>
      )}
    </>
  );
}
