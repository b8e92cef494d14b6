import type { JobOptions } from '@proveout/contracts';
import type { Form } from '../api/send-form';
import { rerunWith, submitBatch, submitJob } from '../api/submissions';
import type { EarlierJob } from './earlier-job';
import { jobToCopyFrom } from './next-operation';
import type { Draft } from './use-draft';

/** Resolves to the address of the new job or batch. */
export async function submitDraft(draft: Draft, onProgress: Form['onProgress']): Promise<string> {
  const { upload: files, earlier } = draft;
  const options = withStockFrom(draft);
  if (draft.mains.length > 1) {
    return `/batches/${(await submitBatch({ files, options, onProgress })).id}`;
  }
  const complete = { setup: {}, fixtures: [], priority: 'now' as const, ...options };
  if (!earlier?.job || !onlyAddsTo(earlier, draft, complete)) {
    return `/jobs/${(await submitJob({ files, options, onProgress })).id}`;
  }
  const changed = new Map([...files].filter(([path, file]) => earlier.upload.get(path) !== file));
  const job = await rerunWith(earlier.job, { files: changed, options: complete, onProgress });
  return `/jobs/${job.id}`;
}

function withStockFrom(draft: Draft): JobOptions {
  const job = jobToCopyFrom(draft);
  if (!job) return draft.options;
  const { stock, ...setup } = draft.setup;
  return { ...draft.options, setup, stockFrom: { job, placement: stock?.placement } };
}

/** A re-run can add and replace, but cannot take away a file, an option or another job's stock. */
function onlyAddsTo(earlier: EarlierJob, { upload, setup }: Draft, options: JobOptions): boolean {
  const dropsStock = earlier.options.setup?.stock?.leftBy && !setup.stock;
  return (
    !dropsStock &&
    [...earlier.upload.keys()].every((path) => upload.has(path)) &&
    Object.entries(earlier.options).every(([key, value]) => value === undefined || key in options)
  );
}
