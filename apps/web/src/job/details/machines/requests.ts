import type { MachineChoice, MachineComparisonReply, Page } from '@proveout/contracts';
import type { UseQueryOptions } from '@tanstack/react-query';
import { download } from '../../../api/download';
import { requestJson } from '../../../api/request';

const POLL_MS = 700;

const pathOf = (jobId: string): string =>
  `/v1/jobs/${encodeURIComponent(jobId)}/machine-comparisons`;

export const isUnderWay = (comparison?: MachineComparisonReply | null): boolean =>
  comparison?.status === 'queued' || comparison?.status === 'running';

/** Null while the job has none. */
export const latestComparisonQuery = (
  jobId: string,
): UseQueryOptions<MachineComparisonReply | null> => ({
  queryKey: ['machine-comparisons', jobId],
  async queryFn() {
    const page = await requestJson<Page<MachineComparisonReply>>(`${pathOf(jobId)}?limit=1`);
    return page.data.at(0) ?? null;
  },
  refetchInterval: ({ state }) => isUnderWay(state.data) && POLL_MS,
});

export const startComparison = (
  jobId: string,
  machines?: MachineChoice[],
): Promise<MachineComparisonReply> =>
  requestJson(pathOf(jobId), {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ machines }),
  });

export const saveComparison = (
  { jobId, id }: MachineComparisonReply,
  format: string,
): Promise<void> => download(`machines.${format}`, `${pathOf(jobId)}/${id}?format=${format}`);
