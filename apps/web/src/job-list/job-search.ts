import type { JobQuery } from '@proveout/contracts';
import { useSearchParams } from 'react-router';

const PAGE_SIZE = 25;

const FILTER_KEYS = [
  'search',
  'verdict',
  'status',
  'standing',
  'machine',
  'batchId',
  'signedOff',
  'stale',
  'createdFrom',
  'createdBefore',
  'label',
  'fault',
  'externalId',
  'priority',
] as const satisfies (keyof JobQuery)[];

export type FilterKey = (typeof FILTER_KEYS)[number];

export interface JobSearch {
  /** As the API takes them. */
  filters: [key: FilterKey, value: string][];
  sort: string;
  /** The filters and the sort, for the whole list. */
  wholeQuery: URLSearchParams;
  pageQuery: URLSearchParams;
  valueOf: (key: FilterKey) => string;
  /** An empty value drops the filter. Any change leads back to the first page. */
  change: (
    changes: Partial<Record<FilterKey | 'sort', string | string[]>>,
    replace?: boolean,
  ) => void;
}

/** The list's state lives in the address, under the API's names, so Back and bookmarks work. */
export function useJobSearch(fixed: Partial<Record<FilterKey, string>> = {}): JobSearch {
  const [search, setSearch] = useSearchParams();
  const filters = FILTER_KEYS.flatMap((key): JobSearch['filters'] =>
    search
      .getAll(key)
      .filter(Boolean)
      .map((value) => [key, value]),
  );
  const sort = search.get('sort') ?? '-createdAt';
  const wholeQuery = new URLSearchParams([...filters, ['sort', sort]]);
  for (const [key, value] of Object.entries(fixed)) wholeQuery.set(key, value);
  const pageQuery = new URLSearchParams([...wholeQuery, ['limit', String(PAGE_SIZE)]]);
  for (const cursor of search.getAll('cursor')) pageQuery.set('cursor', cursor);
  return {
    filters,
    sort,
    wholeQuery,
    pageQuery,
    valueOf: (key) => search.get(key) ?? '',
    change(changes, replace) {
      // The address, not the last render: a delayed change must not undo one made meanwhile.
      const next = new URLSearchParams(location.search);
      next.delete('cursor');
      for (const [key, values] of Object.entries(changes)) {
        next.delete(key);
        for (const value of [values].flat().filter(Boolean)) next.append(key, value);
      }
      setSearch(next, { replace, preventScrollReset: true });
    },
  };
}
