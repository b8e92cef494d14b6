import type { Recording, ToolPath } from '../../replay';

/** The first index below `count` that passes a test which, once passed, stays passed. */
function firstIndex(count: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Segment i leads to point i + 1, so this is also how many segments earlier steps have. */
const firstSegmentOf = ({ steps }: ToolPath, step: number): number =>
  firstIndex(steps.length - 1, (segment) => steps[segment + 1] >= step);

/** The segments of this run of the block that a step belongs to. */
export function segmentsOfBlock(
  { steps, path }: Recording,
  step: number,
): { from: number; to: number } {
  const isSameBlock = (other: number): boolean =>
    steps.lines[other] === steps.lines[step] && steps.files[other] === steps.files[step];
  let [first, last] = [step, step];
  while (first > 0 && isSameBlock(first - 1)) first--;
  while (last + 1 < steps.count && isSameBlock(last + 1)) last++;
  return { from: firstSegmentOf(path, first), to: firstSegmentOf(path, last + 1) };
}
