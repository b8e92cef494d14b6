import type { JobFilter, JobSortKey } from '@proveout/contracts';
import type { Choice } from '../design/field';

/** Both ways of each key, the more useful first. */
export const SORTS: Record<JobSortKey, Choice<JobFilter['sort']>[]> = {
  createdAt: [
    { value: '-createdAt', label: 'Newest first' },
    { value: 'createdAt', label: 'Oldest first' },
  ],
  main: [
    { value: 'main', label: 'Program, A to Z' },
    { value: '-main', label: 'Program, Z to A' },
  ],
  verdict: [
    { value: '-verdict', label: 'Gravest first' },
    { value: 'verdict', label: 'Gravest last' },
  ],
  machine: [
    { value: 'machine', label: 'Machine, A to Z' },
    { value: '-machine', label: 'Machine, Z to A' },
  ],
  machiningTimeS: [
    { value: '-machiningTimeS', label: 'Longest first' },
    { value: 'machiningTimeS', label: 'Shortest first' },
  ],
};
