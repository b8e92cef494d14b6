import type { Job } from '@proveout/contracts';
import { readStl } from '@proveout/geometry';
import { skipToken, type UseQueryOptions } from '@tanstack/react-query';
import { artifactPath } from '../../api/jobs';
import { request } from '../../api/request';
import type { Scene } from '../../viewer';

const KEPT_MS = 30_000;

/** The better first. */
const PART_FILES = ['stock.glb', 'stock.stl'];

async function fetchPart(jobId: string, name: string, signal: AbortSignal): Promise<Scene['part']> {
  const response = await request(artifactPath(jobId, name), { signal });
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (name.endsWith('.glb')) return { glb: bytes };
  const reading = readStl(bytes);
  if ('fault' in reading) throw new Error(`${name} cannot be shown: ${reading.fault}`);
  return reading;
}

/** The part as the run left it, which can be shown long before a replay is ready. */
export function storedPartQuery(
  { id, artifacts }: Job,
  files = PART_FILES,
): UseQueryOptions<Scene['part']> {
  const name = files.find((file) => artifacts.some((artifact) => artifact.name === file));
  return {
    queryKey: ['stored-part', id, name],
    queryFn: name ? ({ signal }) => fetchPart(id, name, signal) : skipToken,
    staleTime: Infinity,
    gcTime: KEPT_MS,
    structuralSharing: false,
  };
}
