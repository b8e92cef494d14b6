import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import pc from 'picocolors';
import { type Run, compareParts, compareRuns } from '@proveout/compare';
import { Refusal, reportSchema } from '@proveout/contracts';
import { type Mesh, readStl } from '@proveout/geometry';
import { verify } from '@proveout/verify';
import { readInputFile, readJsonFile } from '../verify/read-input';
import { type JobFlags, requestOf } from '../verify/job-flags';
import { type Differences, describeDifferences } from './summary';

/** The header alone: the whole blank was cut away. */
const EMPTY_STL_BYTES = 84;

export interface CompareOptions extends JobFlags {
  readonly blockNumbers?: boolean;
  readonly json?: boolean;
}

interface Result extends Run {
  readonly part?: Mesh;
}

/** Returns the exit status. */
export async function runCompare(
  beforePath: string,
  afterPath: string,
  options: CompareOptions,
): Promise<number> {
  const before = await resultAt(beforePath, options);
  const after = await resultAt(afterPath, options);
  const comparison = await compareRuns(before, after, {
    comparesBlockNumbers: options.blockNumbers,
  });
  const { resolutionMm } = comparison;
  const coarserMm = Math.max(resolutionMm.before ?? 0, resolutionMm.after ?? 0);
  const parts = before.part && after.part && compareParts(before.part, after.part, coarserMm);
  const differences: Differences = {
    ...comparison,
    part: parts ? { more: parts.more ?? null, less: parts.less ?? null } : null,
  };
  const { text, differs } = describeDifferences(differences, pc);
  process.stdout.write(options.json ? `${JSON.stringify(differences, null, 2)}\n` : text);
  return differs ? 1 : 0;
}

async function resultAt(path: string, flags: JobFlags): Promise<Result> {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return readResults(path);
  const request = requestOf(path, flags);
  const { report, artifacts } = await verify({ ...request, frames: false });
  const stock = artifacts.find(({ name }) => name === 'stock.stl');
  return {
    report,
    part: stock && meshOf(stock.name, stock.bytes),
    read: async ({ name }, mostBytes) => {
      const bytes = request.files.read(name);
      return bytes.length <= mostBytes ? bytes : undefined;
    },
  };
}

/** A folder has the programs' fingerprints, but not their text. */
function readResults(folder: string): Result {
  const report = readJsonFile(join(folder, 'report.json'), reportSchema, 'The report');
  if (report.inputs.length === 0) throw new Refusal(`The report in ${folder} names no program.`);
  const stock = join(folder, 'stock.stl');
  return {
    report,
    part: report.stock && existsSync(stock) ? meshOf(stock, readInputFile(stock)) : undefined,
    read: async () => undefined,
  };
}

function meshOf(name: string, bytes: Uint8Array): Mesh | undefined {
  if (bytes.length === EMPTY_STL_BYTES) return undefined;
  const reading = readStl(bytes);
  if ('fault' in reading) throw new Refusal(`Cannot read the mesh ${name}: ${reading.fault}.`);
  return reading.mesh;
}
