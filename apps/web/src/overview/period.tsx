import type { Statistics } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { DateField } from '../design/date-field';
import { SegmentedControl } from '../design/segmented-control';
import styles from './overview.module.css';

const CHOICES = [
  { value: '1', label: 'Today' },
  { value: '7', label: '7 days' },
  { value: '30', label: '30 days' },
  { value: '90', label: '90 days' },
  { value: 'dates', label: 'Dates' },
];

const DEFAULT_DAYS = '7';

/** The period in the address, as the API takes it. */
export function usePeriod(): Partial<Record<'from' | 'to' | 'days', string>> {
  const [search] = useSearchParams();
  const [from, to] = [search.get('from'), search.get('to')];
  return from && to ? { from, to } : { days: search.get('days') ?? DEFAULT_DAYS };
}

/** The jobs behind a figure. */
export const jobsQuery = (
  { createdFrom, createdBefore }: Statistics,
  filter: Record<string, string> = {},
): URLSearchParams =>
  new URLSearchParams({ standing: 'any', createdFrom, createdBefore, ...filter });

export function PeriodPicker({ shown }: { shown: Statistics | undefined }): ReactNode {
  const [, setSearch] = useSearchParams();
  const { from, to, days = 'dates' } = usePeriod();
  const today = new Date().toISOString().slice(0, 10);
  const dates = { from: shown?.from ?? today, to: shown?.to ?? today };
  return (
    <div className={styles.period}>
      <SegmentedControl
        label="Period"
        hideLabel
        options={CHOICES}
        value={days}
        onChange={(value) => setSearch(value === 'dates' ? dates : { days: value })}
      />
      {from && to && (
        <div className={styles.dates}>
          <DateField
            label="First day"
            hideLabel
            value={from}
            onChange={(day) => day && setSearch({ from: day, to })}
          />
          <DateField
            label="Last day"
            hideLabel
            value={to}
            onChange={(day) => day && setSearch({ from, to: day })}
          />
        </div>
      )}
    </div>
  );
}
