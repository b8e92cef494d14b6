import type { Job, Report } from '@proveout/contracts';
import { queryOptions } from '@tanstack/react-query';
import { request, requestJson } from './request';

const BUSY_POLL_MS = 750;

export const isUnfinished = ({ status }: Job): boolean =>
  status === 'queued' || status === 'running';

const jobPath = (id: string): string => `/v1/jobs/${encodeURIComponent(id)}`;

export const reportPath = (id: string): string => `${jobPath(id)}/report`;

export const artifactPath = (id: string, name: string): string =>
  `${jobPath(id)}/artifacts/${encodeURIComponent(name)}`;

export const jobQueries = {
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
