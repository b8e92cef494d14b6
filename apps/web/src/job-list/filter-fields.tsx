import { type ReactNode, type SubmitEvent, useState } from 'react';
import { Card } from '../design/card';
import { DateField } from '../design/date-field';
import { SelectField, TextField } from '../design/field';
import { FILTER_NAMES, type FilterChoices } from './filter-choices';
import styles from './job-list.module.css';
import { type FilterKey, useJobSearch } from './job-search';

const LABEL = /^[A-Za-z][\w.-]{0,62}:.+$/;

/** Days are the browser's here, like the times in the list. */
function midnightOf(day: string, daysLater: number): string {
  if (!day) return '';
  const midnight = new Date(`${day}T00:00`);
  midnight.setDate(midnight.getDate() + daysLater);
  return midnight.toISOString();
}

function dayOf(instant: string, offsetMs: number): string {
  const time = new Date(Date.parse(instant) + offsetMs);
  if (Number.isNaN(time.getTime())) return '';
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function FilterFields({ choices }: { choices: FilterChoices }): ReactNode {
  const { valueOf, change } = useJobSearch();
  return (
    <Card>
      <div className={styles.fields}>
        {(Object.keys(choices) as FilterKey[]).map((key) => {
          const value = valueOf(key);
          const options = [{ value: '', label: 'Any' }, ...(choices[key] ?? [])];
          if (!options.some((option) => option.value === value))
            options.push({ value, label: value });
          return (
            <SelectField
              key={key}
              label={FILTER_NAMES[key]}
              options={options}
              value={value}
              onChange={(chosen) => change({ [key]: chosen })}
            />
          );
        })}
        <DateField
          label="Submitted from"
          value={dayOf(valueOf('createdFrom'), 0)}
          onChange={(day) => change({ createdFrom: midnightOf(day, 0) })}
        />
        <DateField
          label="Submitted to"
          value={dayOf(valueOf('createdBefore'), -1)}
          onChange={(day) => change({ createdBefore: midnightOf(day, 1) })}
        />
        <LabelField />
      </div>
    </Card>
  );
}

function LabelField(): ReactNode {
  const { wholeQuery, change } = useJobSearch();
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();
  function add(event: SubmitEvent): void {
    event.preventDefault();
    const label = text.trim();
    if (!LABEL.test(label)) return setError('Write it as name:value.');
    change({ label: [...new Set([...wholeQuery.getAll('label'), label])] });
    setText('');
    setError(undefined);
  }
  return (
    <form onSubmit={add}>
      <TextField
        label="Label"
        placeholder="order:4711"
        hint="Press Enter to add it."
        error={error}
        value={text}
        onChange={setText}
      />
    </form>
  );
}
