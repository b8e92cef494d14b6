import type { Job, Page, Report } from '@proveout/contracts';
import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import { request, requestJson } from './request';

const PAGE_SIZE = 25;
const BUSY_POLL_MS = 750;
const IDLE_POLL_MS = 5000;

export const isUnfinished = ({ status }: Job): boolean =>
  status === 'queued' || status === 'running';

const jobPath = (id: string): string => `/v1/jobs/${encodeURIComponent(id)}`;

export const reportPath = (id: string): string => `${jobPath(id)}/report`;

export const artifactPath = (id: string, name: string): string =>
  `${jobPath(id)}/artifacts/${encodeURIComponent(name)}`;

export const jobQueries = {
  page: (filter: Record<string, string>) =>
    queryOptions({
      queryKey: ['jobs', 'page', filter],
      queryFn: () =>
        requestJson<Page<Job>>(
          `/v1/jobs?${new URLSearchParams({ ...filter, limit: String(PAGE_SIZE) })}`,
        ),
      placeholderData: keepPreviousData,
      refetchInterval: ({ state }) =>
        state.data?.data.some(isUnfinished) ? BUSY_POLL_MS : IDLE_POLL_MS,
    }),

  one: (id: string) =>
    queryOptions({
      queryKey: ['jobs', 'one', id],
      queryFn: () => requestJson<Job>(jobPath(id)),
      refetchInterval: ({ state }) =>
        state.data && isUnfinished(state.data) ? BUSY_POLL_MS : false,
    }),

  report: (id: string) =>
    queryOptions({
      queryKey: ['jobs', 'report', id],
      queryFn: () => requestJson<Report>(reportPath(id)),
      staleTime: Infinity,
    }),

  artifact: (id: string, name: string) =>
    queryOptions({
      queryKey: ['jobs', 'artifact', id, name],
      queryFn: async () => (await request(artifactPath(id, name))).blob(),
      staleTime: Infinity,
    }),
};

export function cancelJob(id: string): Promise<Job> {
  return requestJson<Job>(`${jobPath(id)}/cancel`, { method: 'POST' });
}
