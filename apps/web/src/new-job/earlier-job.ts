import { type Job, type JobOptions, asChoice } from '@proveout/contracts';
import type { QueryClient } from '@tanstack/react-query';
import { jobQueries } from '../api/jobs';
import { jobOptionsQuery } from '../api/submissions';
import type { Upload } from './upload';

/** What a new job takes over from an earlier one. */
export interface EarlierJob {
  /** The job that is run again. The next operation repeats none. */
  job?: Job;
  upload: Upload;
  /** With the libraries as they are now, which is what the forms show. */
  options: JobOptions;
}

export async function loadEarlierJob(client: QueryClient, id: string): Promise<EarlierJob> {
  const job = await client.fetchQuery(jobQueries.one(id));
  const { machineVersion, priority, toolTable, fixtures, ...kept } = await client.fetchQuery(
    jobOptionsQuery(id),
  );
  const files = job.artifacts
    .filter(({ kind }) => kind === 'upload')
    .map(async ({ name }) => {
      const content = await client.fetchQuery(jobQueries.artifact(id, name));
      // An upload is listed under this folder where its own path could be taken for a result's.
      return [name.replace(/^uploads\//, ''), content] as const;
    });
  const options = {
    ...kept,
    toolTable: toolTable && asChoice(toolTable).id,
    fixtures: fixtures?.map(asChoice).map(({ version, ...place }) => place),
  };
  return { job, upload: new Map(await Promise.all(files)), options };
}
