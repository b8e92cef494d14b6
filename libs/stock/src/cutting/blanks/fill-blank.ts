import { boxSize, type Box } from '@proveout/geometry';
import { boundsOfBlank, outlineOf, type Blank } from '@proveout/moves';
import type { Grid } from '../../rays';
import type { Kernel } from '../kernel';
import { FamilyWriter } from './family-writer';
import { fillMesh } from './fill-mesh';
import { fillRevolved } from './fill-revolved';

/** Gives the rays their material. Returns the blank's volume in mm³, where geometry tells it. */
export function fillBlank(kernel: Kernel, grid: Grid, blank: Blank): number | undefined {
  const families = [0, 1, 2].map((w) => new FamilyWriter(kernel, grid, w));
  const volumeMm3 = fill(families, blank);
  const { min, max } = boundsOfBlank(blank);
  for (const [axis, originMm] of grid.origin.entries()) {
    kernel.setBounds(axis, min[axis] - originMm, max[axis] - originMm);
  }
  kernel.finishBlank();
  return volumeMm3;
}

function fill(families: readonly FamilyWriter[], blank: Blank): number | undefined {
  switch (blank.kind) {
    case 'box':
      return fillBox(families, blank);
    case 'cylinder':
    case 'revolved':
      return fillRevolved(families, 'xyz'.indexOf(blank.axis), outlineOf(blank));
    case 'mesh':
      return fillMesh(families, blank);
  }
}

function fillBox(families: readonly FamilyWriter[], box: Box): number {
  const { min, max } = box;
  for (const family of families) {
    const { u, v, w } = family;
    family.enter(min[w], 0, 0, -1);
    family.leave(max[w], 0, 0, 1);
    family.fill(family.nodesBetween(u, min[u], max[u]), family.nodesBetween(v, min[v], max[v]));
  }
  const [x, y, z] = boxSize(box);
  return x * y * z;
}
