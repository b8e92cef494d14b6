import type { ActualTime, Calibration, NewActualTime, Page } from '@proveout/contracts';
import type { UseQueryOptions } from '@tanstack/react-query';
import { queryClient } from '../api/query-client';
import { logQuery, type LogQuery, send } from '../api/records';
import { requestJson } from '../api/request';

const POLL_MS = 1000;

const timesPath = (owner: 'jobs' | 'machines', id: string): string =>
  `/v1/${owner}/${encodeURIComponent(id)}/actual-times`;

const fitsPath = (machineId: string): string =>
  `/v1/machines/${encodeURIComponent(machineId)}/calibrations`;

export const actualTimesQuery = (owner: 'jobs' | 'machines', id: string): LogQuery<ActualTime> =>
  logQuery(['calibration', 'times', id], timesPath(owner, id), {});

export const isUnderWay = (calibration?: Calibration | null): boolean =>
  calibration?.finishedAt === null;

/** Null for a machine that has never been fitted. */
export const latestCalibrationQuery = (machineId: string): UseQueryOptions<Calibration | null> => ({
  queryKey: ['calibration', 'latest', machineId],
  queryFn: async () =>
    (await requestJson<Page<Calibration>>(`${fitsPath(machineId)}?limit=1`)).data.at(0) ?? null,
  refetchInterval: ({ state }) => isUnderWay(state.data) && POLL_MS,
  staleTime: 0,
});

async function change(method: string, path: string, body?: object): Promise<void> {
  try {
    await send(method, path, body);
  } finally {
    // A refusal too may mean that what is shown is out of date.
    await queryClient.invalidateQueries({ queryKey: ['calibration'] });
  }
}

export const recordTime = (jobId: string, run: NewActualTime): Promise<void> =>
  change('POST', timesPath('jobs', jobId), run);

export const withdrawTime = ({ jobId, id }: ActualTime): Promise<void> =>
  change('DELETE', `${timesPath('jobs', jobId)}/${id}`);

export const startFit = (machineId: string): Promise<void> => change('POST', fitsPath(machineId));

export async function acceptFit({ machineId, id }: Calibration): Promise<void> {
  await change('POST', `${fitsPath(machineId)}/${id}/accept`);
  await queryClient.invalidateQueries({ queryKey: ['machines'] });
}
