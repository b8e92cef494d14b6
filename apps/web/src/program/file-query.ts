import type { UseQueryOptions } from '@tanstack/react-query';
import { artifactPath } from '../api/jobs';
import { request } from '../api/request';
import { ProgramFile } from './program-file';

/** A million lines take about 150 MB, so a file that nobody looks at is soon let go. */
const KEPT_MS = 30_000;

export const programFileQuery = (jobId: string, name: string): UseQueryOptions<ProgramFile> => ({
  queryKey: ['program-file', jobId, name],
  async queryFn({ signal }) {
    const response = await request(artifactPath(jobId, name), { signal });
    return ProgramFile.decode(name, new Uint8Array(await response.arrayBuffer()));
  },
  staleTime: Infinity,
  gcTime: KEPT_MS,
  structuralSharing: false,
});
