import { type CSSProperties, type ReactNode, useState } from 'react';
import { Field, type FieldProps } from './field';
import styles from './field.module.css';
import { type NumberLimits, type NumberScale, readNumber, showNumber } from './number-text';

/** An optional field reports `undefined` when it is emptied. A required one only ever numbers. */
export type NumberValue =
  | { optional: true; value: number | undefined; onChange: (value: number | undefined) => void }
  | { optional?: false; value: number | undefined; onChange: (value: number) => void };

export interface NumberLook extends FieldProps, NumberLimits {
  /** What holds while the field is empty. A number is shown like a value. */
  placeholder?: string | number;
  /** A letter inside the box, before the number. */
  prefix?: string;
  disabled?: boolean;
  autoFocus?: boolean;
}

type Props = NumberValue & NumberLook & NumberScale & { unit?: string };

/** What was typed. It shows for as long as the value and the unit are those it was typed for. */
interface Draft {
  text: string;
  value: number | undefined;
  unit: string | undefined;
  flaw?: string;
}

/**
 * Only typing changes the value, so rounding for display never reaches it. Text that is no valid
 * number is not reported, and keeps the surrounding form from being submitted.
 */
export function NumberField(props: Props): ReactNode {
  const { label, hideLabel, hint, value, unit, prefix, placeholder } = props;
  const [typed, setTyped] = useState<Draft>();
  const [typing, setTyping] = useState(false);
  const draft = typed?.value === value && typed?.unit === unit ? typed : undefined;
  const show = (given: number | string | undefined): string =>
    typeof given === 'number' ? showNumber(given, props) : (given ?? '');

  function type(text: string): void {
    setTyping(true);
    if (props.optional && text.trim() === '') {
      setTyped({ text, unit, value: undefined });
      return props.onChange(undefined);
    }
    const reading = readNumber(text, props);
    setTyped({ text, unit, value, ...reading });
    if (reading.flaw === undefined) props.onChange(reading.value);
  }

  const error = (typing ? undefined : draft?.flaw) ?? props.error;
  return (
    <Field {...{ label, hideLabel, hint, error }}>
      {(control) => (
        <div className={styles.number} style={{ '--unit-letters': unit?.length } as CSSProperties}>
          {prefix && (
            <span className={styles.prefix} aria-hidden>
              {prefix}
            </span>
          )}
          <input
            {...control}
            ref={(input) => input?.setCustomValidity(draft?.flaw ?? '')}
            // A phone's decimal keypad has no minus sign.
            inputMode={props.positive || (props.min ?? -1) >= 0 ? 'decimal' : 'text'}
            autoComplete="off"
            autoFocus={props.autoFocus}
            required={!props.optional}
            disabled={props.disabled}
            placeholder={show(placeholder)}
            value={draft?.text ?? show(value)}
            onChange={({ target }) => type(target.value)}
            onBlur={() => setTyping(false)}
          />
          {unit && <span className={styles.unit}>{unit}</span>}
        </div>
      )}
    </Field>
  );
}
