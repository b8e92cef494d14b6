import { Readable } from 'node:stream';
import { Controller, Delete, Get, Param, Post, Res } from '@nestjs/common';
import type { Response } from 'express';
import {
  type Job,
  type JobFilter,
  type JobOptions,
  type JobQuery,
  type Page,
  jobFilterSchema,
  jobQuerySchema,
} from '@proveout/contracts';
import { CalledBy, type Caller, TenantId } from '../access/caller';
import { sendDownload } from '../http/download';
import { CheckedQuery, IdOf } from '../http/parameters';
import { Operation } from '../openapi/operation';
import { classify } from './artifact-names';
import { JobExport } from './job-export';
import { JobRecords } from './job-records';
import { ProgressStreams } from './progress-streams';

@Controller('v1/jobs')
export class JobsController {
  constructor(
    private readonly jobs: JobRecords,
    private readonly exporter: JobExport,
    private readonly progress: ProgressStreams,
  ) {}

  @Get()
  @Operation({
    id: 'listJobs',
    needs: 'read',
    summary: 'List jobs',
    query: jobQuerySchema,
    reply: 'JobPage',
  })
  list(
    @TenantId() tenantId: string,
    @CheckedQuery(jobQuerySchema) query: JobQuery,
  ): Promise<Page<Job>> {
    return this.jobs.list(tenantId, query);
  }

  @Get('export')
  @Operation({
    id: 'exportJobs',
    needs: 'read',
    summary: 'Download every job that fits the filters, as CSV',
    query: jobFilterSchema,
    mediaTypes: ['text/csv'],
  })
  async export(
    @TenantId() tenantId: string,
    @CheckedQuery(jobFilterSchema) filter: JobFilter,
    @Res() response: Response,
  ): Promise<void> {
    const content = Readable.from(this.exporter.csv(tenantId, filter));
    await sendDownload(response, {
      name: 'jobs.csv',
      mediaType: 'text/csv; charset=utf-8',
      content,
    });
  }

  @Get(':id')
  @Operation({ id: 'getJob', needs: 'read', summary: 'Read a job', path: ['id'], reply: 'Job' })
  get(@TenantId() tenantId: string, @IdOf('job') id: string): Promise<Job> {
    return this.jobs.get(tenantId, id);
  }

  @Get(':id/options')
  @Operation({
    id: 'getJobOptions',
    needs: 'read',
    summary: 'Read the options of a job, with the versions that it pinned',
    path: ['id'],
    reply: 'JobOptions',
  })
  options(@TenantId() tenantId: string, @IdOf('job') id: string): Promise<JobOptions> {
    return this.jobs.options(tenantId, id);
  }

  @Post(':id/cancel')
  @Operation({
    id: 'cancelJob',
    needs: 'submit',
    summary: 'Cancel a job',
    path: ['id'],
    reply: 'Job',
    problems: { 409: 'The job is done or has failed.' },
  })
  cancel(@CalledBy() caller: Caller, @IdOf('job') id: string): Promise<Job> {
    return this.jobs.cancel(caller, id);
  }

  @Delete(':id')
  @Operation({
    id: 'deleteJob',
    needs: 'submit',
    summary: 'Delete a job with its files, cancelling it first if need be',
    path: ['id'],
    status: 204,
  })
  delete(@CalledBy() caller: Caller, @IdOf('job') id: string): Promise<void> {
    return this.jobs.delete(caller, id);
  }

  @Get(':id/events')
  @Operation({
    id: 'followJob',
    needs: 'read',
    summary: "Follow a job's progress as server-sent events",
    description:
      'A `progress` event at once and at each change, then one `end` event. The data of each is ' +
      "JSON with the job's `id`, `status`, `progress`, `verdict` and `failureReason`. " +
      'If the stream closes with no `end`, connect again.',
    path: ['id'],
    mediaTypes: ['text/event-stream'],
  })
  follow(
    @TenantId() tenantId: string,
    @IdOf('job') id: string,
    @Res() response: Response,
  ): Promise<void> {
    return this.progress.stream({ tenantId, jobId: id }, response);
  }

  @Get(':id/artifacts/*name')
  @Operation({
    id: 'getArtifact',
    needs: 'read',
    summary: 'Download the mesh, a frame or an uploaded file',
    path: ['id', 'name'],
    mediaTypes: ['application/octet-stream', 'model/stl', 'model/gltf-binary', 'image/png'],
  })
  async artifact(
    @TenantId() tenantId: string,
    @IdOf('job') id: string,
    @Param('name') segments: string[],
    @Res() response: Response,
  ): Promise<void> {
    const artifact = await this.jobs.artifact(tenantId, id, segments.join('/'));
    await sendDownload(response, { ...artifact, mediaType: classify(artifact).mediaType });
  }
}
