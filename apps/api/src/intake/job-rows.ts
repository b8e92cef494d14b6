import type { JobOptions, Priority } from '@proveout/contracts';
import { type Actor, type Prisma, equip, newId } from '@proveout/platform';
import { nameOfUpload } from '../jobs/artifact-names';
import type { UploadedFile } from '../uploads/spool';
import type { Receipt } from './idempotency';
import type { Pinning } from './pin-versions';

/** What sets one job of a submission apart from the others. */
export interface JobDraft extends Pick<JobOptions, 'setup' | 'tools'> {
  main: string;
  files: readonly UploadedFile[];
  /** For a re-run in a batch, which has the options of its earlier job and not the batch's. */
  repeats?: { id: string; options: JobOptions; pinning: Pinning };
}

/** One job, or the jobs of a batch. */
export interface Submission {
  actor: Actor;
  receipt: Receipt;
  options: JobOptions;
  drafts: readonly JobDraft[];
  batch?: Pick<Prisma.BatchCreateManyInput, 'id' | 'name' | 'skipped'>;
  rerunOfId?: string;
}

export interface JobRows {
  job: Prisma.JobCreateManyInput & { priority: Priority };
  artifacts: Prisma.ArtifactCreateManyInput[];
  pins: Prisma.JobPinCreateManyInput[];
  files: readonly UploadedFile[];
}

export function rowsOf(submission: Submission, shared: Pinning, notBefore?: Date): JobRows[] {
  const { actor, receipt, drafts, batch, rerunOfId } = submission;
  const { tenantId } = actor;
  // Ids of one millisecond are in no order, and jobs start in the order of their ids.
  const ids = drafts.map(() => newId()).sort();
  return drafts.map(({ main, files, setup, tools, repeats }, index) => {
    const { options: given, pinning } = repeats ?? { options: submission.options, pinning: shared };
    const ref = { tenantId, jobId: ids[index] };
    const options = { ...given, ...pinning.options, setup, tools };
    // Tools that do not fit the library's are refused now, while the user is there to hear it.
    if (setup?.tools && options.toolTable) equip(options, pinning.versions, main, []);
    return {
      job: {
        id: ref.jobId,
        tenantId,
        main,
        mainSha256: files.find(({ path }) => path === main)?.sha256,
        options: JSON.stringify(options),
        priority: options.priority ?? 'now',
        notBefore,
        externalId: options.externalId,
        labels: options.labels,
        submittedBy: actor.name,
        batchId: batch?.id,
        rerunOfId: repeats?.id ?? rerunOfId,
        idempotencyKey: batch ? undefined : receipt.idempotencyKey,
        requestSha256: receipt.requestSha256,
        ...pinning.columns,
      },
      artifacts: files.map(({ path, sizeBytes, sha256 }) => {
        return { ...ref, name: nameOfUpload(path), uploadPath: path, sizeBytes, sha256 };
      }),
      pins: pinning.items.map((item) => ({ ...ref, ...item })),
      files,
    };
  });
}
