import type { JobOptions } from '@proveout/contracts';
import type { Form } from '../api/send-form';
import { rerunWith, submitBatch, submitJob } from '../api/submissions';
import type { EarlierJob } from './earlier-job';
import type { Draft } from './use-draft';

/** Resolves to the address of the new job or batch. */
export async function submitDraft(draft: Draft, onProgress: Form['onProgress']): Promise<string> {
  const { upload: files, options, earlier } = draft;
  if (draft.mains.length > 1) {
    return `/batches/${(await submitBatch({ files, options, onProgress })).id}`;
  }
  const complete = { setup: {}, fixtures: [], priority: 'now' as const, ...options };
  if (!earlier || !onlyAddsTo(earlier, draft, complete)) {
    return `/jobs/${(await submitJob({ files, options, onProgress })).id}`;
  }
  const changed = new Map([...files].filter(([path, file]) => earlier.upload.get(path) !== file));
  const job = await rerunWith(earlier.job, { files: changed, options: complete, onProgress });
  return `/jobs/${job.id}`;
}

/** A re-run can add and replace, but cannot take a file or an option away. */
function onlyAddsTo(earlier: EarlierJob, { upload }: Draft, options: JobOptions): boolean {
  return (
    [...earlier.upload.keys()].every((path) => upload.has(path)) &&
    Object.entries(earlier.options).every(([key, value]) => value === undefined || key in options)
  );
}
