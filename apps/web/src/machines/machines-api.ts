import type { MachineProfile, MachineReply, VersionPage } from '@proveout/contracts';
import { queryOptions } from '@tanstack/react-query';
import { queryClient } from '../api/query-client';
import { readAllPages } from '../api/records';
import { basedOn, request, requestJson } from '../api/request';
import { type MachineDraft, profileOf, uploadsOf } from './draft';

export interface StoredMachine extends MachineDraft {
  id: string;
  version: number;
}

const pathOf = (id: string): string => `/v1/machines/${encodeURIComponent(id)}`;

export const machineQueries = {
  archived: queryOptions({
    queryKey: ['machines', 'archived'],
    queryFn: () => readAllPages<MachineReply>('/v1/machines', { archived: 'true' }),
  }),

  latest: (id: string) =>
    queryOptions({
      queryKey: ['machines', id],
      queryFn: () => requestJson<MachineReply>(pathOf(id)),
    }),

  history: (id: string) =>
    queryOptions({
      queryKey: ['machines', id, 'versions'],
      queryFn: () => readAllPages<VersionPage['data'][number]>(`${pathOf(id)}/versions`),
    }),

  version: (id: string, version: number) =>
    queryOptions({
      queryKey: ['machine-version', id, version],
      queryFn: () => requestJson<MachineReply>(`${pathOf(id)}/versions/${version}`),
      staleTime: Infinity,
    }),
};

async function withMeshes(reply: MachineReply): Promise<StoredMachine> {
  const { id, version, files = [] } = reply;
  const meshes = files.map(async ({ path, sha256 }) => {
    const file = await request(`${pathOf(id)}/versions/${version}/files/${sha256}`);
    return [path, new Uint8Array(await file.arrayBuffer())] as const;
  });
  return { id, version, profile: profileOf(reply), meshes: new Map(await Promise.all(meshes)) };
}

export const readLatest = async (id: string): Promise<StoredMachine> =>
  withMeshes(await queryClient.fetchQuery(machineQueries.latest(id)));

export const readVersion = async (id: string, version: number): Promise<StoredMachine> =>
  withMeshes(await queryClient.fetchQuery(machineQueries.version(id, version)));

function formOf(profile: MachineProfile, uploads: MachineDraft['meshes']): FormData {
  const form = new FormData();
  form.set('options', JSON.stringify(profile));
  for (const [name, bytes] of uploads) form.append('files', new Blob([bytes]), name);
  return form;
}

/** Stores the next version of `id`, or a new machine. It never leans on another version's files. */
export async function saveMachine(
  draft: MachineDraft,
  id?: string,
  baseVersion?: number,
): Promise<StoredMachine> {
  const { id: storedId, version } = await requestJson<MachineReply>(
    id ? pathOf(id) : '/v1/machines',
    {
      method: id ? 'PUT' : 'POST',
      headers: basedOn(baseVersion),
      body: formOf(draft.profile, uploadsOf(draft)),
    },
  );
  await queryClient.invalidateQueries({ queryKey: ['machines'] });
  return { ...draft, id: storedId, version };
}

export async function setArchived(id: string, archived: boolean): Promise<void> {
  await request(`${pathOf(id)}/archived`, { method: archived ? 'PUT' : 'DELETE' });
  await queryClient.invalidateQueries({ queryKey: ['machines'] });
}
