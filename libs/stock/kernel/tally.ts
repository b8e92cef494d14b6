// Measures what cuts take, by weighing a leaf's rays before and after. It is for one thread only.
import { reserve } from './heap';
import { spacingMm } from './lattice';
import { Ray } from './ray';
import { cellsOn } from './readout';
import { FIRST_LEAF, Patch } from './tile';

const NORMAL_SCALE: f32 = 32767;

export let isTallying = false;
let takenCells: f64 = 0;
let deepestMm: f32 = 0;
const lengthsBefore = reserve(4 * 8);

function lengthMm(ray: Ray): f64 {
  let sumMm: f64 = 0;
  for (let index = 0; index < ray.count; index += 2) {
    sumMm += f64(ray.end(index + 1).positionMm) - f64(ray.end(index).positionMm);
  }
  return sumMm;
}

/** A ray that grazes a face loses much length to a cut of no depth. */
function facingOfGap(ray: Ray): f32 {
  let facing = NORMAL_SCALE;
  if (ray.gap > 0) facing = min(facing, abs(f32(ray.end(ray.gap - 1).normalW)));
  if (ray.gap < ray.count) facing = min(facing, abs(f32(ray.end(ray.gap).normalW)));
  return facing / NORMAL_SCALE;
}

export function weighBefore(patch: Patch, quad: i32): void {
  for (let lane = 0; lane < 4; lane++) {
    const ray = patch.ray((quad - FIRST_LEAF) * 4 + lane);
    takenCells += cellsOn(ray);
    store<f64>(lengthsBefore + lane * 8, lengthMm(ray));
  }
}

export function weighAfter(patch: Patch, quad: i32): void {
  for (let lane = 0; lane < 4; lane++) {
    const ray = patch.ray((quad - FIRST_LEAF) * 4 + lane);
    takenCells -= cellsOn(ray);
    const lostMm = f32(load<f64>(lengthsBefore + lane * 8) - lengthMm(ray));
    if (lostMm > deepestMm) deepestMm = max(deepestMm, lostMm * facingOfGap(ray));
  }
}

export function startTally(): void {
  isTallying = true;
  takenCells = 0;
  deepestMm = 0;
}

export function talliedMm3(): f64 {
  return takenCells * spacingMm * spacingMm * spacingMm;
}

export function talliedDepthMm(): f32 {
  return deepestMm;
}
