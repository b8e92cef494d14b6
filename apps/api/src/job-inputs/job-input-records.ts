import type { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import type { JobInputs, Report } from '@proveout/contracts';
import { lookUpFile } from '@proveout/klartext';
import { Database, ObjectStore, WITH_EQUIPMENT, engineJobOf } from '@proveout/platform';
import type { EngineFile, EngineJob, JobRef } from '@proveout/platform';
import { notFound } from '../http/parameters';
import { judgedJob } from '../jobs/judged-job';

/** What the engine was given for a job, so that a client can run it again. */
@Injectable()
export class JobInputRecords {
  constructor(
    private readonly database: Database,
    private readonly objects: ObjectStore,
  ) {}

  async describe(ref: JobRef): Promise<JobInputs> {
    const { json } = await this.database.withTenant(ref.tenantId, (tx) => judgedJob(tx, ref));
    const report = JSON.parse(json) as Report;
    const { main, machine, setup, toolTable, resolutionMm, files } = await this.engineJob(ref);
    const read = new Set(report.inputs.map(({ sha256 }) => sha256));
    const ofBodies = typeof machine === 'object' ? machine.bodies?.map(({ stl }) => stl) : [];
    // A mesh is drawn even where no check had need of it.
    const meshes = new Set([...(ofBodies ?? []), ...(setup?.fixtures ?? []).map(({ stl }) => stl)]);
    return {
      engine: report.engine,
      main,
      machine,
      setup,
      toolTable,
      resolutionMm: report.stock?.resolutionMm ?? resolutionMm,
      files: files.map(({ name, sha256, sizeBytes }) => ({
        name,
        sha256,
        sizeBytes,
        isNeeded: read.has(sha256) || meshes.has(name),
        url: `/v1/jobs/${ref.jobId}/inputs/${sha256}`,
      })),
    };
  }

  async open(ref: JobRef, sha256: string): Promise<[EngineFile, Readable]> {
    const file = (await this.engineJob(ref)).files.find((each) => each.sha256 === sha256);
    if (!file) throw notFound('input', `${sha256} in job ${ref.jobId}`);
    return [file, await this.objects.get(file.objectKey)];
  }

  private async engineJob({ tenantId, jobId }: JobRef): Promise<EngineJob> {
    const job = await this.database.withTenant(tenantId, (tx) =>
      tx.job.findFirst({ where: { tenantId, id: jobId }, include: WITH_EQUIPMENT }),
    );
    if (!job) throw notFound('job', jobId);
    return engineJobOf(job, lookUpFile);
  }
}
