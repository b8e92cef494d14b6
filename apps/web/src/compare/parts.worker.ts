import { type PartDifference, compareParts } from '@proveout/compare';
import { type Mesh, readStl } from '@proveout/geometry';
import { expose } from 'comlink';

function meshOf(stl: ArrayBuffer): Mesh {
  const reading = readStl(new Uint8Array(stl));
  if ('fault' in reading) throw new Error(`A finished part cannot be read: ${reading.fault}.`);
  return reading.mesh;
}

const measure = (
  before: ArrayBuffer,
  after: ArrayBuffer,
  resolutionMm: number,
): PartDifference | null => compareParts(meshOf(before), meshOf(after), resolutionMm) ?? null;

export type MeasureParts = typeof measure;

expose(measure);
