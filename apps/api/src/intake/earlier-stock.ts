import { posix } from 'node:path';
import { ConflictException, Inject, Injectable } from '@nestjs/common';
import { type Setup, earlierOperationOf, stockFileOf } from '@proveout/contracts';
import {
  type ArtifactRow,
  CONFIG,
  type Config,
  Database,
  ObjectStore,
  withScratchFolder,
} from '@proveout/platform';
import { notFound } from '../http/parameters';
import { fetchArtifact } from './fetch-artifact';
import type { JobDraft, Submission } from './job-rows';

const EMPTY_STL_BYTES = 84;

type LeftBy = NonNullable<Setup['stock']>['leftBy'];

/**
 * Turns the option `stockFrom` into an upload and a setup that names it. The new job then owes
 * nothing to the earlier one, and is re-run, replayed and exported like any other.
 */
@Injectable()
export class EarlierStock {
  constructor(
    private readonly database: Database,
    private readonly objects: ObjectStore,
    @Inject(CONFIG) private readonly config: Config,
  ) {}

  /** The copy lasts until `admit` has ended. */
  async supply<Reply>(
    submission: Submission,
    admit: (supplied: Submission) => Promise<Reply>,
  ): Promise<Reply> {
    const { stockFrom, ...options } = submission.options;
    if (!stockFrom) return admit(submission);
    const { mesh, leftBy } = await this.find(submission.actor.tenantId, stockFrom.job);
    const stock = { stl: stockFileOf(mesh.jobId), placement: stockFrom.placement, leftBy };
    return withScratchFolder(this.config, async (folder) => {
      const copy = await fetchArtifact(this.objects, mesh, folder);
      const drafts = submission.drafts.map((draft): JobDraft => {
        const path = posix.join(posix.dirname(draft.main), stock.stl);
        const others = draft.files.filter((file) => file.path.toLowerCase() !== path.toLowerCase());
        return {
          ...draft,
          files: [...others, { ...copy, path }],
          setup: { ...draft.setup, stock },
        };
      });
      return admit({ ...submission, options, drafts });
    });
  }

  private async find(tenantId: string, id: string): Promise<{ mesh: ArtifactRow; leftBy: LeftBy }> {
    const job = await this.database.withTenant(tenantId, (tx) =>
      tx.job.findFirst({
        where: { tenantId, id },
        include: { artifacts: { where: { name: 'stock.stl' } } },
      }),
    );
    if (!job) throw notFound('job', id);
    const { main, status, verdict, faultCodes } = job;
    const refusal = (cause: string): Error =>
      new ConflictException(`No job can start from the stock of ${main}, job ${id}: ${cause}.`);
    const mesh = job.artifacts.at(0);
    if (status !== 'done' || !verdict) throw refusal(`its status is ${status}, and must be done`);
    if (!mesh) throw refusal('it cut no stock, and its report says why');
    if (mesh.sizeBytes <= EMPTY_STL_BYTES) throw refusal('it cut all of it away');
    if (/\.P$/i.test(main)) throw refusal("a pallet table's stock is not one workpiece");
    return { mesh, leftBy: { job: job.id, ...earlierOperationOf(main, verdict, faultCodes) } };
  }
}
