import { Inject, Injectable, UnsupportedMediaTypeException } from '@nestjs/common';
import type { Request } from 'express';
import {
  type Job,
  type JobOptions,
  type Rerun,
  jobOptionsSchema,
  parseOrRefuse,
  rerunSchema,
} from '@proveout/contracts';
import {
  type Actor,
  CONFIG,
  type Config,
  Database,
  ObjectStore,
  withScratchFolder,
} from '@proveout/platform';
import { notFound } from '../http/parameters';
import { WITH_ARTIFACTS, toJobReply } from '../jobs/job-reply';
import { findMain } from '../uploads/find-main';
import { type Upload, namedFile, receiveForm, receiveUpload } from '../uploads/upload';
import { Admission } from './admission';
import { fetchArtifact } from './fetch-artifact';
import {
  type Receipt,
  fingerprint,
  fingerprintOfUpload,
  idempotencyKeyOf,
  onceFor,
} from './idempotency';
import { rerunOptions } from './rerun-options';

/** Makes one job, from an upload or from an earlier job. */
@Injectable()
export class JobIntake {
  constructor(
    private readonly database: Database,
    private readonly objects: ObjectStore,
    private readonly admission: Admission,
    @Inject(CONFIG) private readonly config: Config,
  ) {}

  submit(actor: Actor, request: Request): Promise<Job> {
    const idempotencyKey = idempotencyKeyOf(request);
    return withScratchFolder(this.config, async (folder) => {
      const upload = await receiveUpload(request, folder, this.config, jobOptionsSchema);
      const receipt = { idempotencyKey, requestSha256: fingerprintOfUpload(upload) };
      return this.once(actor, receipt, () => this.admit(actor, receipt, upload));
    });
  }

  async rerun(actor: Actor, id: string, request: Request): Promise<Job> {
    const { tenantId } = actor;
    const idempotencyKey = idempotencyKeyOf(request);
    const first = await this.database.withTenant(tenantId, (tx) =>
      tx.job.findFirst({
        where: { tenantId, id },
        include: { artifacts: { where: { uploadPath: { not: null } } } },
      }),
    );
    // With a key this may be a repeat, which is answered though the first job is gone.
    if (!first && idempotencyKey === undefined) throw notFound('job', id);
    return withScratchFolder(this.config, async (folder) => {
      const { files: added, options: changes } = await this.receiveChanges(request, folder);
      const requestSha256 = fingerprint([
        id,
        changes,
        ...added.map(({ path, sha256 }) => [path, sha256]),
      ]);
      const receipt = { idempotencyKey, requestSha256 };
      const replaced = new Set(added.map(({ path }) => path.toLowerCase()));
      return this.once(actor, receipt, async () => {
        if (!first) throw notFound('job', id);
        const given = { ...(JSON.parse(first.options) as JobOptions), main: first.main };
        const files = [...added];
        for (const artifact of first.artifacts) {
          if (replaced.has((artifact.uploadPath ?? artifact.name).toLowerCase())) continue;
          files.push(await fetchArtifact(this.objects, artifact, folder));
        }
        return this.admit(actor, receipt, { files, options: rerunOptions(given, changes) }, id);
      });
    });
  }

  /** As JSON, or as a form that brings more files. */
  private async receiveChanges(request: Request, folder: string): Promise<Upload<Rerun>> {
    if (!request.is('multipart/form-data')) {
      return { files: [], options: parseOrRefuse(rerunSchema, optionalJson(request), 'The body') };
    }
    const { files, options } = await receiveForm(request, folder, this.config);
    return { files, options: parseOrRefuse(rerunSchema, { options }, 'The form') };
  }

  private once(
    { tenantId }: Actor,
    receipt: Receipt,
    make: () => Promise<Job | undefined>,
  ): Promise<Job> {
    return onceFor(receipt, {
      thing: 'job',
      make,
      find: async (idempotencyKey) => {
        const row = await this.database.withTenant(tenantId, (tx) =>
          tx.job.findFirst({ where: { tenantId, idempotencyKey }, ...WITH_ARTIFACTS }),
        );
        return row ? { requestSha256: row.requestSha256, reply: toJobReply(row) } : undefined;
      },
    });
  }

  private async admit(
    actor: Actor,
    receipt: Receipt,
    { files, options }: Upload<JobOptions>,
    rerunOfId?: string,
  ): Promise<Job | undefined> {
    const draft = {
      files,
      main: options.main ? namedFile(files, 'main', options.main) : await findMain(files),
      tools: options.tools && namedFile(files, 'tools', options.tools),
      setup: options.setup,
    };
    const submission = { actor, receipt, options, drafts: [draft], rerunOfId };
    return this.admission.admit(submission, async (tx, id) => {
      const where = { tenantId: actor.tenantId, id };
      return toJobReply(await tx.job.findFirstOrThrow({ where, ...WITH_ARTIFACTS }));
    });
  }
}

/** A body of another type is not parsed, and its changes would be dropped without a word. */
export function optionalJson(
  request: Request,
  advice = 'Send no body, application/json or a form.',
): unknown {
  const isUnread = request.is('json') === false && request.get('Content-Length') !== '0';
  if (isUnread) throw new UnsupportedMediaTypeException(advice);
  return request.body ?? {};
}
