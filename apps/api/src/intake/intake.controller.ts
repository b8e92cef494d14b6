import { Controller, Post, Req, Res } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiHeader, ApiOperation } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { type Job, rerunSchema } from '@proveout/contracts';
import { CalledBy, type Caller } from '../access/caller';
import { IdOf } from '../http/parameters';
import { Operation } from '../openapi/operation';
import { schemaRef } from '../openapi/schemas';
import { formSchema } from '../uploads/form-schema';
import { JobIntake } from './job-intake';

@Controller('v1/jobs')
export class IntakeController {
  constructor(private readonly intake: JobIntake) {}

  @Post()
  @Operation({
    id: 'submitJob',
    needs: 'submit',
    summary: 'Upload a program to verify',
    status: 202,
    reply: 'Job',
  })
  @ApiConsumes('multipart/form-data')
  @ApiBody({ schema: formSchema('JobOptions') })
  @ApiHeader({ name: 'Idempotency-Key', required: false })
  async submit(
    @CalledBy() caller: Caller,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Job> {
    const job = await this.intake.submit(caller, request);
    response.location(`/v1/jobs/${job.id}`);
    return job;
  }

  @Post(':id/rerun')
  @Operation({
    id: 'rerunJob',
    needs: 'submit',
    summary: "Make a new job from a job's files, options and pinned versions",
    path: ['id'],
    status: 202,
    reply: 'Job',
  })
  @ApiOperation({
    requestBody: {
      content: {
        'application/json': { schema: schemaRef({ Rerun: rerunSchema }) },
        'multipart/form-data': { schema: formSchema('JobOptions') },
      },
    },
  })
  @ApiHeader({ name: 'Idempotency-Key', required: false })
  async rerun(
    @CalledBy() caller: Caller,
    @IdOf('job') id: string,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Job> {
    const job = await this.intake.rerun(caller, id, request);
    response.location(`/v1/jobs/${job.id}`);
    return job;
  }
}
