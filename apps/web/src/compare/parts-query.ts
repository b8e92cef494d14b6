import type { PartDifference } from '@proveout/compare';
import type { Job, JobComparison } from '@proveout/contracts';
import type { UseQueryOptions } from '@tanstack/react-query';
import { transfer, wrap } from 'comlink';
import { artifactPath } from '../api/jobs';
import { request } from '../api/request';
import type { MeasureParts } from './parts.worker';

const PART = 'stock.stl';
const KEPT_MS = 30_000;

const hasPart = ({ artifacts }: Job): boolean => artifacts.some(({ name }) => name === PART);

/** Null unless both jobs left a part. Leaving the page ends the work. */
export function partsQuery({
  jobs,
  resolutionMm,
}: JobComparison): UseQueryOptions<PartDifference | null> {
  const both = [jobs.before, jobs.after];
  return {
    queryKey: ['part-difference', jobs.before.id, jobs.after.id],
    async queryFn({ signal }) {
      if (!both.every(hasPart)) return null;
      const [before, after] = await Promise.all(
        both.map(async ({ id }) =>
          (await request(artifactPath(id, PART), { signal })).arrayBuffer(),
        ),
      );
      const coarserMm = Math.max(resolutionMm.before ?? 0, resolutionMm.after ?? 0);
      signal.throwIfAborted();
      const worker = new Worker(new URL('./parts.worker.ts', import.meta.url), { type: 'module' });
      return new Promise<PartDifference | null>((resolve, reject) => {
        signal.addEventListener('abort', () => reject(signal.reason));
        worker.onerror = () => reject(new Error('The measuring did not start. Reload the page.'));
        const measure = wrap<MeasureParts>(worker);
        measure(transfer(before, [before]), transfer(after, [after]), coarserMm).then(
          resolve,
          reject,
        );
      }).finally(() => worker.terminate());
    },
    staleTime: Infinity,
    gcTime: KEPT_MS,
    structuralSharing: false,
    retry: false,
  };
}
