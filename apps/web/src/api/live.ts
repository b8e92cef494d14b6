import type {
  Batch,
  BatchChanges,
  BatchSummary,
  Staleness,
  Job,
  Page,
  Queue,
  Statistics,
} from '@proveout/contracts';
import {
  type UseQueryOptions,
  type UseQueryResult,
  keepPreviousData,
  queryOptions,
  useQuery,
} from '@tanstack/react-query';
import { requestJson } from './request';

const POLL_MS = 2000;
/** The clock alone changes what "today" is. */
const REFRESH_MS = 60_000;
/** How often a running job's percentage is read. */
const PROGRESS_MS = 1000;

export const LIVE = 'live';

type Search = Record<string, string> | URLSearchParams;

export const withSearch = (path: string, search: Search): string =>
  `${path}?${new URLSearchParams(search)}`;

export const batchPath = (id: string): string => `/v1/batches/${encodeURIComponent(id)}`;

const live = <Reply>(path: string, isMoving?: (reply: Reply) => boolean): UseQueryOptions<Reply> =>
  queryOptions<Reply>({
    queryKey: [LIVE, path],
    queryFn: () => requestJson<Reply>(path),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) =>
      state.data && isMoving?.(state.data) ? PROGRESS_MS : REFRESH_MS,
  });

/** These stay up to date on a page that calls `useLiveQueue`. */
export const liveQueries = {
  statistics: (search: Search) => live<Statistics>(withSearch('/v1/statistics', search)),
  jobs: (search: Search) =>
    live<Page<Job>>(withSearch('/v1/jobs', search), ({ data }) =>
      data.some(({ status }) => status === 'running'),
    ),
  batches: (search: Search) => live<Page<BatchSummary>>(withSearch('/v1/batches', search)),
  batch: (id: string) => live<Batch>(batchPath(id)),
  batchChanges: (id: string) => live<BatchChanges>(`${batchPath(id)}/changes`),
  staleness: () => live<Staleness>('/v1/staleness'),
};

/** One cheap question, asked while the tab is in sight. The rest is read only after a change. */
export function useLiveQueue(): UseQueryResult<Queue> {
  return useQuery({
    queryKey: ['queue'],
    async queryFn({ client, queryKey }) {
      const queue = await requestJson<Queue>('/v1/queue');
      const before = client.getQueryData<Queue>(queryKey);
      if (before && before.revision !== queue.revision)
        void client.invalidateQueries({ queryKey: [LIVE] });
      return queue;
    },
    refetchInterval: POLL_MS,
  });
}
