import { type ComponentProps, type ReactNode, useId } from 'react';
import styles from './field.module.css';

interface ControlProps {
  id: string;
  className: string;
  'aria-describedby': string | undefined;
  'aria-invalid': true | undefined;
}

export interface FieldProps {
  label: string;
  /** For a field in a table or a group whose heading already names it. */
  hideLabel?: boolean;
  hint?: string;
  /** Shown in place of the hint. */
  error?: string;
}

interface Props extends FieldProps {
  /** Draws the input or select, given the attributes that tie it to its label and hint. */
  children: (control: ControlProps) => ReactNode;
}

export function Field({ label, hideLabel, hint, error, children }: Props): ReactNode {
  const id = useId();
  const note = error ?? hint;
  const noteId = note && `${id}-note`;
  return (
    <div className={styles.field} data-tone={error && 'danger'}>
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      {children({
        id,
        className: styles.control,
        'aria-describedby': noteId,
        'aria-invalid': error ? true : undefined,
      })}
      {note && <p id={noteId}>{note}</p>}
    </div>
  );
}

type TextProps = FieldProps &
  Omit<ComponentProps<'input'>, 'value' | 'onChange'> & {
    value: string;
    onChange: (value: string) => void;
  };

export function TextField(props: TextProps): ReactNode {
  const { label, hideLabel, hint, error, onChange, ...input } = props;
  return (
    <Field {...{ label, hideLabel, hint, error }}>
      {(control) => (
        <input {...control} {...input} onChange={({ target }) => onChange(target.value)} />
      )}
    </Field>
  );
}

export interface Choice<Value extends string> {
  value: Value;
  label: string;
}

interface SelectProps<Value extends string> extends FieldProps {
  options: readonly Choice<Value>[];
  value: Value;
  onChange: (value: Value) => void;
  disabled?: boolean;
}

export function SelectField<Value extends string>(props: SelectProps<Value>): ReactNode {
  const { options, value, onChange, disabled, ...field } = props;
  return (
    <Field {...field}>
      {(control) => (
        <select
          {...control}
          value={value}
          disabled={disabled}
          onChange={({ target }) => onChange(target.value as Value)}
        >
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** Fields side by side, as many as fit. */
export function FieldRow({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.row}>{children}</div>;
}
