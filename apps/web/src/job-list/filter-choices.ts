import { useQuery } from '@tanstack/react-query';
import { liveQueries } from '../api/live';
import { machinesQuery, meQuery } from '../api/shop';
import type { Choice } from '../design/field';
import { formatMoment } from '../format/quantities';
import { OUTCOMES } from '../outcome/outcomes';
import type { FilterKey } from './job-search';
import { STANDINGS } from './standings';

export const FILTER_NAMES: Record<FilterKey, string> = {
  search: 'Name',
  verdict: 'Verdict',
  status: 'Status',
  standing: 'Standing',
  machine: 'Machine',
  batchId: 'Batch',
  signedOff: 'Signed off',
  stale: 'Stale',
  createdFrom: 'From',
  createdBefore: 'Before',
  label: 'Label',
  fault: 'Fault',
  externalId: 'Reference',
  priority: 'Priority',
};

export type FilterChoices = Partial<Record<FilterKey, Choice<string>[]>>;

const outcomes = (...values: (keyof typeof OUTCOMES)[]): Choice<string>[] =>
  values.map((value) => ({ value, label: OUTCOMES[value].label }));

const YES_OR_NO = [
  { value: 'true', label: 'Yes' },
  { value: 'false', label: 'No' },
];

/** The filters that are a choice from a list. */
export function useFilterChoices(): FilterChoices {
  const machines = useQuery(machinesQuery).data ?? [];
  const builtIn = useQuery(meQuery).data?.builtInMachines ?? [];
  const batches = useQuery(liveQueries.batches({ limit: '30' })).data?.data ?? [];
  return {
    verdict: outcomes('fail', 'incomplete', 'warn', 'pass'),
    status: [
      ...outcomes('queued', 'running'),
      { value: 'done', label: 'Done' },
      ...outcomes('failed', 'cancelled'),
    ],
    standing: [
      { value: 'any', label: 'Newest jobs only' },
      ...Object.entries(STANDINGS).map(([value, { label }]) => ({ value, label })),
    ],
    machine: [
      ...machines.map(({ id, name }) => ({ value: id, label: name ?? id })),
      ...builtIn.map((name) => ({ value: name, label: name })),
    ],
    batchId: batches.map(({ id, name, createdAt }) => ({
      value: id,
      label: `${name}, ${formatMoment(createdAt)}`,
    })),
    signedOff: YES_OR_NO,
    stale: YES_OR_NO,
  };
}
