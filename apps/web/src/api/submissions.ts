import type { Batch, Job, JobOptions } from '@proveout/contracts';
import { queryOptions } from '@tanstack/react-query';
import { requestJson } from './request';
import { type Form, sendForm } from './send-form';

export const submitJob = (form: Form): Promise<Job> => sendForm('POST', '/v1/jobs', form);

export const submitBatch = (form: Form): Promise<Batch> => sendForm('POST', '/v1/batches', form);

/** The form holds only the files and options that change. */
export const rerunWith = ({ id }: Job, form: Form): Promise<Job> =>
  sendForm('POST', `/v1/jobs/${id}/rerun`, form);

export const jobOptionsQuery = (id: string): ReturnType<typeof queryOptions<JobOptions>> =>
  queryOptions<JobOptions>({
    queryKey: ['job-options', id],
    queryFn: () => requestJson(`/v1/jobs/${encodeURIComponent(id)}/options`),
    staleTime: Infinity,
  });
