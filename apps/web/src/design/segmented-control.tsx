import type { LucideIcon } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import styles from './choices.module.css';
import type { Choice } from './field';
import fieldStyles from './field.module.css';

interface Props<Value extends string> {
  label: string;
  hideLabel?: boolean;
  options: readonly (Choice<Value> & { icon?: LucideIcon })[];
  value: Value | undefined;
  onChange: (value: Value) => void;
  disabled?: boolean;
}

/** One of a few choices, all in sight. They are radio buttons, so the arrow keys work. */
export function SegmentedControl<Value extends string>(props: Props<Value>): ReactNode {
  const name = useId();
  return (
    <fieldset className={fieldStyles.group} disabled={props.disabled}>
      <legend className={props.hideLabel ? 'visually-hidden' : undefined}>{props.label}</legend>
      <div className={styles.segments}>
        {props.options.map(({ value, label, icon: Icon }) => (
          <label key={value}>
            <input
              type="radio"
              name={name}
              checked={value === props.value}
              onChange={() => props.onChange(value)}
            />
            {Icon && <Icon size={15} />}
            {label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
