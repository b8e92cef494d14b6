import { type JobInputs, asChoice } from '@proveout/contracts';
import type { QueryClient } from '@tanstack/react-query';
import { jobQueries } from '../api/jobs';
import { request, requestJson } from '../api/request';
import { jobOptionsQuery } from '../api/submissions';
import { asSent } from '../setup/flaws';
import { TURNED_OVER, leavesStock, stockLeftBy } from '../setup/earlier-stock';
import type { EarlierJob } from './earlier-job';
import type { Draft } from './use-draft';

/** The machine, tools, material and design stay. The datum and the fixtures belong to one clamping. */
export async function loadNextOperation(client: QueryClient, id: string): Promise<EarlierJob> {
  const job = await client.fetchQuery(jobQueries.one(id));
  if (!leavesStock(job)) throw new Error(`${job.main} has left no stock to start from.`);
  const [options, report, inputs] = await Promise.all([
    client.fetchQuery(jobOptionsQuery(id)),
    client.fetchQuery(jobQueries.report(id)),
    requestJson<JobInputs>(`/v1/jobs/${job.id}/inputs`),
  ]);
  const upload = new Map<string, Blob>();
  async function carry(name: string | undefined): Promise<string | undefined> {
    const file = inputs.files.find((each) => each.name === name);
    if (!file) return undefined;
    const path = file.name.replace(/^.*[\\/]/, '');
    upload.set(path, await (await request(file.url)).blob());
    return path;
  }

  const {
    machine,
    toolTable,
    externalId,
    labels,
    setup: { tools, material, design } = {},
  } = options;
  const stl = await carry(design?.stl);
  const placement = report.design?.placement;
  const setup = {
    stock: stockLeftBy(job, TURNED_OVER),
    tools,
    material,
    design: stl ? { ...design, stl, placement, movesWithStock: true } : undefined,
  };
  return {
    upload,
    options: asSent({
      ...{ machine, externalId, labels, setup },
      tools: options.tools && (await carry(inputs.toolTable)),
      toolTable: toolTable && asChoice(toolTable).id,
    }),
  };
}

/** The job whose stock the service must copy. A job that is run again has its copy already. */
export function jobToCopyFrom({ setup: { stock }, upload }: Draft): string | undefined {
  const hasCopy = [...upload.keys()].some((path) => path.split('/').at(-1) === stock?.stl);
  return (!hasCopy && stock?.leftBy?.job) || undefined;
}
