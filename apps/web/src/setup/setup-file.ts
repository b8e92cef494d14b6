import { type Setup, parseJsonOrRefuse, setupSchema } from '@proveout/contracts';

/** A setup's paths start from the setup file, and a job's from the top of its files. */
export async function readSetupFile(path: string, file: Blob): Promise<Setup> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const setup = parseJsonOrRefuse(setupSchema, bytes, `The setup ${path}`);
  const rebase = (key: string, value: unknown): unknown =>
    key === 'stl' && typeof value === 'string' ? pathFrom(path, value) : value;
  return JSON.parse(JSON.stringify(setup), rebase) as Setup;
}

function pathFrom(neighbour: string, relativePath: string): string {
  const parts = neighbour.split('/').slice(0, -1);
  for (const part of relativePath.split(/[\\/]/)) {
    if (part === '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** As a person would type it, with each point on one line. */
export function writeSetupFile(setup: Setup): string {
  const onOneLine = (list: string): string =>
    `[${list.slice(1, -1).trim().split(/\s+/).join(' ')}]`;
  return `${JSON.stringify(setup, null, 2).replace(/\[\n[-\d.e,\s]+\]/g, onOneLine)}\n`;
}
