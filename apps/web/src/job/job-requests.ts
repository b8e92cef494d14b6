import type { AcceptanceList, Job, Rerun } from '@proveout/contracts';
import type { UseQueryOptions } from '@tanstack/react-query';
import { request, requestJson } from '../api/request';

const jobPath = (id: string): string => `/v1/jobs/${encodeURIComponent(id)}`;

const withJson = (method: string, body: object): Parameters<typeof request>[1] => ({
  method,
  headers: { 'Content-Type': 'application/json' },
  body: JSON.stringify(body),
});

export const rerunJob = (id: string, rerun: Rerun): Promise<Job> =>
  requestJson(`${jobPath(id)}/rerun`, withJson('POST', rerun));

export const deleteJob = (id: string): Promise<unknown> =>
  request(jobPath(id), { method: 'DELETE' });

export const acceptancesQuery = (id: string): UseQueryOptions<AcceptanceList> => ({
  queryKey: ['jobs', 'acceptances', id],
  queryFn: () => requestJson<AcceptanceList>(`${jobPath(id)}/acceptances`),
});

export const acceptFinding = (id: string, index: number, reason: string): Promise<AcceptanceList> =>
  requestJson(`${jobPath(id)}/acceptances/${index}`, withJson('PUT', { reason }));

export const withdrawAcceptance = (id: string, index: number): Promise<AcceptanceList> =>
  requestJson(`${jobPath(id)}/acceptances/${index}`, { method: 'DELETE' });
