import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../design/button';
import { LengthField } from '../../design/length-field';
import type { NumberLook } from '../../design/number-field';
import { removedAt, replacedAt } from '../list-edits';
import type { Editing } from '../solid-fields';
import { DiameterField } from './diameter-field';
import styles from './tool.module.css';

export interface StepColumn<Step> extends Pick<NumberLook, 'label' | 'placeholder' | 'positive'> {
  field: keyof Step & string;
  isDiameter?: boolean;
  optional?: true;
}

interface Props<Step> extends Editing<Step[]> {
  noun: string;
  columns: readonly StepColumn<Step>[];
  fewest: number;
}

/** The sections of a holder or the points of an outline: a row of lengths each, from the tip up. */
export function StepsForm<Step extends Partial<Record<string, number>>>(
  props: Props<Step>,
): ReactNode {
  const { value: steps, flaws, noun, columns, fewest, onChange } = props;
  if (steps.length === 0) return null;
  return (
    <div className={styles.steps}>
      <div aria-hidden>
        {columns.map(({ label }) => (
          <span key={label}>{label}</span>
        ))}
      </div>
      {steps.map((step, index) => (
        <div key={index}>
          {columns.map(({ field, label, isDiameter, ...look }) => {
            const Input = isDiameter ? DiameterField : LengthField;
            return (
              <Input
                key={field}
                {...look}
                label={`${label} of ${noun} ${index + 1}`}
                hideLabel
                value={step[field]}
                error={flaws.at(index, field)}
                onChange={(mm: number | undefined) =>
                  onChange(replacedAt(steps, index, { ...step, [field]: mm }))
                }
              />
            );
          })}
          <IconButton
            icon={Trash2}
            label={`Remove ${noun} ${index + 1}`}
            disabled={steps.length <= fewest}
            onClick={() => onChange(removedAt(steps, index))}
          />
        </div>
      ))}
    </div>
  );
}
