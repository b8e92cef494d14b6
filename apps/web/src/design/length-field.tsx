import { type ReactNode, useId, useState } from 'react';
import { useUnits } from '../format/use-units';
import styles from './field.module.css';
import { NumberField, type NumberLook, type NumberValue } from './number-field';
import type { NumberLimits, NumberScale } from './number-text';

function useLengthScale(): NumberScale & { unit: string } {
  const { system, lengthUnit, toMm, parseLength } = useUnits();
  const decimals = system === 'inch' ? 5 : 4;
  return { unit: lengthUnit, storedPerShown: toMm(1), decimals, parse: parseLength };
}

/** `per` makes it a rate: "min" for a feed, "s²" for an acceleration. */
type LengthProps = NumberValue & NumberLook & { per?: string };

/** Takes and reports millimetres, limits included, and shows the user's unit. */
export function LengthField({ per, ...field }: LengthProps): ReactNode {
  const { unit, ...scale } = useLengthScale();
  return <NumberField {...field} {...scale} unit={per ? `${unit}/${per}` : unit} />;
}

export type Vector = [number, number, number];

type VectorValue =
  | { optional: true; onChange: (value: Vector | undefined) => void }
  | { optional?: false; onChange: (value: Vector) => void };

interface VectorLook extends NumberLimits {
  label: string;
  value: Readonly<Vector> | undefined;
  /** What an empty component stands for; zero by default. */
  placeholder?: Readonly<Vector>;
  /** For a direction or angles: the numbers are not lengths and are never converted. */
  unitless?: boolean;
  letters?: readonly [string, string, string];
  hint?: string;
  error?: string;
  disabled?: boolean;
}

const INDICES = [0, 1, 2] as const;

/** Three lengths in millimetres. An optional one is `undefined` once all three are emptied. */
export function VectorField(props: VectorLook & VectorValue): ReactNode {
  const { label, value, unitless, hint, error, disabled, min, max, positive } = props;
  const { letters = ['X', 'Y', 'Z'], placeholder = [0, 0, 0] } = props;
  const { unit, ...scale } = useLengthScale();
  const noteId = useId();
  const [typed, setTyped] = useState<(number | undefined)[]>([]);
  const filled = (parts: readonly (number | undefined)[]): Vector =>
    INDICES.map((index) => parts[index] ?? placeholder[index]) as Vector;
  // An emptied box stays empty, though the vector holds the placeholder's number there.
  const parts =
    props.optional && String(filled(typed)) === String(value) && typed.length ? typed : value;

  function change(index: number, part: number | undefined): void {
    const next = INDICES.map((other) => (other === index ? part : parts?.[other]));
    setTyped(next);
    if (props.optional && next.every((each) => each === undefined)) props.onChange(undefined);
    else props.onChange(filled(next));
  }

  const note = error ?? hint;
  return (
    <fieldset
      className={styles.group}
      data-tone={error && 'danger'}
      aria-describedby={note && noteId}
    >
      <legend>
        {label} {!unitless && <span className="muted">({unit})</span>}
      </legend>
      <div className={styles.components}>
        {INDICES.map((index) => (
          <NumberField
            key={`${index} ${unit}`}
            {...{ disabled, min, max, positive }}
            {...(!unitless && scale)}
            label={`${label} ${letters[index]}`}
            hideLabel
            prefix={letters[index]}
            optional={props.optional}
            placeholder={props.optional ? placeholder[index] : undefined}
            value={parts?.[index]}
            onChange={(part: number | undefined) => change(index, part)}
          />
        ))}
      </div>
      {note && <p id={noteId}>{note}</p>}
    </fieldset>
  );
}
