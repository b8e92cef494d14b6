import { type ReactNode, useId } from 'react';
import styles from './choices.module.css';
import fieldStyles from './field.module.css';

interface Props {
  label: string;
  hideLabel?: boolean;
  hint?: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
  disabled?: boolean;
}

export function Checkbox({ label, hideLabel, hint, onChange, ...input }: Props): ReactNode {
  const id = useId();
  const hintId = hint && `${id}-hint`;
  return (
    <div className={styles.checkbox}>
      <input
        {...input}
        id={id}
        type="checkbox"
        aria-describedby={hintId}
        onChange={({ target }) => onChange(target.checked)}
      />
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      {hint && <p id={hintId}>{hint}</p>}
    </div>
  );
}

interface GroupProps {
  label: string;
  /** Side by side, for short labels. */
  inline?: boolean;
  children: ReactNode;
}

export function CheckboxGroup({ label, inline, children }: GroupProps): ReactNode {
  return (
    <fieldset className={fieldStyles.group}>
      <legend>{label}</legend>
      <div className={inline ? styles.inline : styles.list}>{children}</div>
    </fieldset>
  );
}
