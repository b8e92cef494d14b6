import { DEFAULT_DESIGN_TOLERANCE_MM, type Setup } from '@proveout/contracts';
import {
  boundsOfMesh,
  compose,
  placedMesh,
  placeMesh,
  poseOfPlacement,
  type Transform,
} from '@proveout/geometry';
import type { MeshBlank } from '@proveout/moves';
import type { Design } from '../design/compare';
import type { VerifyRequest } from '../request';
import type { JobInputs } from './job-inputs';

/** Closedness is judged before the placement, so that a fault is named in the file's coordinates. */
export function placedBlank(
  { stl = '', placement }: NonNullable<Setup['stock']>,
  inputs: JobInputs,
  main: string,
): MeshBlank {
  const blank = inputs.meshBlank(stl, main);
  const mesh = placedMesh(blank.mesh, placement);
  return placement ? { ...blank, mesh, bounds: boundsOfMesh(mesh) } : blank;
}

export function placedDesign(
  { setup: { design, stock } = {}, main }: VerifyRequest,
  inputs: JobInputs,
): Design | undefined {
  if (!design) return undefined;
  const { stl, placement, movesWithStock, toleranceMm = DEFAULT_DESIGN_TOLERANCE_MM } = design;
  const { mesh } = inputs.meshBlank(stl, main, 'a design model');
  const poses: Transform[] = [];
  if (movesWithStock && stock?.stl && stock.placement) {
    poses.push(poseOfPlacement(inputs.mesh(stock.stl, main), stock.placement));
  }
  if (placement) poses.push(poseOfPlacement(mesh, placement));
  if (poses.length === 0) return { mesh, toleranceMm };
  const pose = compose(...poses);
  return { mesh: placeMesh(mesh, pose), pose, toleranceMm };
}
