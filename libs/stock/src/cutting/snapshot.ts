import type { Grid, RayFamily } from '../rays';
import type { Kernel } from './kernel';

export function newFamily({ counts }: Grid, axis: number, endCount: number): RayFamily {
  return {
    firstEnd: new Uint32Array(counts[(axis + 1) % 3] * counts[(axis + 2) % 3] + 1),
    positionsMm: new Float32Array(endCount),
    marks: new Uint32Array(endCount),
    normals: new Int16Array(4 * endCount),
  };
}

/** Copies a family out a row at a time, so that the kernel never holds a second copy of it. */
export function readFamily(
  kernel: Kernel,
  { counts }: Grid,
  axis: number,
  into: RayFamily,
): RayFamily {
  const [rowRays, rows] = [counts[(axis + 1) % 3], counts[(axis + 2) % 3]];
  const { firstEnd, positionsMm, marks, normals } = into;
  for (let row = 0; row < rows; row++) {
    const first = firstEnd[row * rowRays];
    const address = kernel.readRow(axis, row, first);
    const { buffer } = kernel.memory;
    firstEnd.set(new Uint32Array(buffer, address, rowRays), row * rowRays + 1);
    const ends = firstEnd[(row + 1) * rowRays] - first;
    const endsAddress = address + 4 * rowRays;
    positionsMm.set(new Float32Array(buffer, endsAddress, ends), first);
    marks.set(new Uint32Array(buffer, endsAddress + 4 * ends, ends), first);
    normals.set(new Int16Array(buffer, endsAddress + 8 * ends, 4 * ends), 4 * first);
  }
  return into;
}
