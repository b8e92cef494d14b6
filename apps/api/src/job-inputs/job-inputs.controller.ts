import { Controller, Get, Param, Res } from '@nestjs/common';
import type { Response } from 'express';
import { type JobInputs, jobInputsSchema } from '@proveout/contracts';
import { TenantId } from '../access/caller';
import { sendDownload } from '../http/download';
import { IdOf } from '../http/parameters';
import { NO_REPORT } from '../jobs/judged-job';
import { Operation } from '../openapi/operation';
import { JobInputRecords } from './job-input-records';

@Controller('v1/jobs/:id/inputs')
export class JobInputsController {
  constructor(private readonly inputs: JobInputRecords) {}

  @Get()
  @Operation({
    id: 'getJobInputs',
    needs: 'read',
    summary: "Read a job's inputs as the engine got them",
    path: ['id'],
    reply: { JobInputs: jobInputsSchema },
    problems: NO_REPORT,
  })
  describe(@TenantId() tenantId: string, @IdOf('job') jobId: string): Promise<JobInputs> {
    return this.inputs.describe({ tenantId, jobId });
  }

  @Get(':sha256')
  @Operation({
    id: 'getJobInputFile',
    needs: 'read',
    summary: 'Download a file that the engine got, from the upload or from a library',
    path: ['id', 'sha256'],
    mediaTypes: ['application/octet-stream'],
  })
  async file(
    @TenantId() tenantId: string,
    @IdOf('job') jobId: string,
    @Param('sha256') sha256: string,
    @Res() response: Response,
  ): Promise<void> {
    const [file, content] = await this.inputs.open({ tenantId, jobId }, sha256);
    await sendDownload(response, { ...file, content });
  }
}
