// A batch of sweeps as the host gives it, and the nearly straight runs in it.
import { LEAST_TURN, MERGE_MM } from './tolerances';

export const BATCH_SWEEPS = 16384;
const SWEEP_BYTES = 48;
const LONGEST_RUN = 32;

/** The host writes a batch here: from and to as six doubles a sweep, and a mark each. */
export const sweepPoints = memory.data(BATCH_SWEEPS * SWEEP_BYTES, 16);
export const sweepMarks = memory.data(BATCH_SWEEPS * 4, 16);
/** The tool's direction at from and at to, laid out like the points. */
export const sweepDirections = memory.data(BATCH_SWEEPS * SWEEP_BYTES, 16);
/** The share of its stroke at which each sweep ends. */
const sweepShares = memory.data(BATCH_SWEEPS * 4, 16);

const origin = memory.data(24, 8);
const toolAxis = memory.data(24, 8);
const isDirected = memory.data(1);

function setVector(vector: usize, x: f64, y: f64, z: f64): void {
  store<f64>(vector, x);
  store<f64>(vector, y, 8);
  store<f64>(vector, z, 16);
}

export function component(vector: usize, axis: i32): f64 {
  return load<f64>(vector + axis * 8);
}

export function setOrigin(x: f64, y: f64, z: f64): void {
  setVector(origin, x, y, z);
}

export function setToolAxis(x: f64, y: f64, z: f64): void {
  setVector(toolAxis, x, y, z);
}

/** Whether the batch's own directions count, or the one tool axis. */
export function setDirected(directed: bool): void {
  store<bool>(isDirected, directed);
}

export function hasDirections(): bool {
  return load<bool>(isDirected);
}

export function startDirectionOf(sweep: i32): usize {
  return hasDirections() ? sweepDirections + sweep * SWEEP_BYTES : toolAxis;
}

export function endDirectionOf(sweep: i32): usize {
  return hasDirections() ? sweepDirections + sweep * SWEEP_BYTES + 24 : toolAxis;
}

export function separation(a: usize, b: usize): f64 {
  if (a === b) return 0;
  const x = component(a, 0) - component(b, 0);
  const y = component(a, 1) - component(b, 1);
  const z = component(a, 2) - component(b, 2);
  return sqrt(x * x + y * y + z * z);
}

export function originAlong(axis: i32): f64 {
  return component(origin, axis);
}

export function startOf(sweep: i32, axis: i32): f64 {
  return component(sweepPoints + sweep * SWEEP_BYTES, axis);
}

export function endOf(sweep: i32, axis: i32): f64 {
  return component(sweepPoints + sweep * SWEEP_BYTES, axis + 3);
}

/** Whether the sweeps follow the chord from the first to the last. If so, notes their shares. */
function followChord(first: i32, last: i32, note: bool): bool {
  const x = startOf(first, 0);
  const y = startOf(first, 1);
  const z = startOf(first, 2);
  const dx = endOf(last, 0) - x;
  const dy = endOf(last, 1) - y;
  const dz = endOf(last, 2) - z;
  const inverse = 1 / max(dx * dx + dy * dy + dz * dz, 1e-18);
  let reached: f64 = 0;
  for (let sweep = first; sweep < last; sweep++) {
    const px = endOf(sweep, 0) - x;
    const py = endOf(sweep, 1) - y;
    const pz = endOf(sweep, 2) - z;
    const along = px * dx + py * dy + pz * dz;
    const share = along * inverse;
    if (share < reached || share > 1) return false;
    if (px * px + py * py + pz * pz - along * share > MERGE_MM * MERGE_MM) return false;
    if (note) store<f32>(sweepShares + sweep * 4, f32(share));
    reached = share;
  }
  return true;
}

function joinsPrevious(sweep: i32): bool {
  for (let axis = 0; axis < 3; axis++) {
    if (startOf(sweep, axis) !== endOf(sweep - 1, axis)) return false;
  }
  if (!hasDirections()) return true;
  const direction = startDirectionOf(sweep - 1);
  const leaps = separation(direction, startDirectionOf(sweep));
  const turned = separation(direction, endDirectionOf(sweep - 1));
  return leaps + turned + separation(direction, endDirectionOf(sweep)) < LEAST_TURN;
}

/** The last sweep, below `count`, of the nearly straight run that starts at `first`. */
export function endOfRun(first: i32, count: i32): i32 {
  const limit = min(count, first + LONGEST_RUN) - 1;
  let last = first;
  while (last < limit && joinsPrevious(last + 1) && followChord(first, last + 1, false)) last++;
  if (last > first) followChord(first, last, true);
  return last;
}

export function markOf(sweep: u32): u32 {
  return load<u32>(sweepMarks + sweep * 4);
}

/** For a sweep that is not the last of its run. */
export function shareAtEndOf(sweep: i32): v128 {
  return v128.load32_splat(sweepShares + sweep * 4);
}
