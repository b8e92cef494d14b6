import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { MeshFiles } from '../viewer';

export interface MeshSource {
  name: string;
  /** Changes when the content does. */
  key: unknown;
  open: () => Promise<Blob> | Blob;
}

/** The bytes of the STL files that a preview needs. */
export function useMeshes(sources: readonly MeshSource[]): {
  meshes?: MeshFiles;
  error: Error | null;
} {
  const read = async ({ name, open }: MeshSource): Promise<[string, Uint8Array]> => [
    name,
    new Uint8Array(await (await open()).arrayBuffer()),
  ];
  const { data, error } = useQuery({
    queryKey: ['preview-meshes', sources.map(({ name, key }) => [name, key])],
    queryFn: async () => new Map(await Promise.all(sources.map(read))),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 0,
  });
  return { meshes: data, error };
}
