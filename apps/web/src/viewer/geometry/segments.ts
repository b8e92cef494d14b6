/** The two points of each segment of one kind, in the order in which they are run. */
export function segmentsOfKind(kinds: Uint8Array, kind: number): Uint32Array {
  let count = 0;
  for (let segment = 0; segment < kinds.length; segment++) if (kinds[segment] === kind) count++;
  const ends = new Uint32Array(count * 2);
  for (let segment = 0, at = 0; segment < kinds.length; segment++) {
    if (kinds[segment] !== kind) continue;
    ends[at++] = segment;
    ends[at++] = segment + 1;
  }
  return ends;
}

/** How many entries of `ends` belong to the segments before the given one. */
export function endsBefore(ends: Uint32Array, segment: number): number {
  let [low, high] = [0, ends.length / 2];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ends[middle * 2] < segment) low = middle + 1;
    else high = middle;
  }
  return low * 2;
}

/** Both ends of as much as has been run of the segment under way. */
export function stretchUnderWay(points: Float32Array, run: number): Float32Array {
  const stretch = points.slice(Math.floor(run) * 3, Math.floor(run) * 3 + 6);
  for (let axis = 0; axis < 3; axis++) {
    stretch[axis + 3] = stretch[axis] + (stretch[axis + 3] - stretch[axis]) * (run % 1);
  }
  return stretch;
}
