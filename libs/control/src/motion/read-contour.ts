import { LIMITS } from '@proveout/contracts';
import { UnknownState, unsupported } from '../fault';
import { changeCoordinateSystem, coordinateSystemOf } from '../frame/coordinate-system';
import type { Run } from '../run';
import type { Steps } from '../steps';
import type { Element } from './element';
import { Path } from './path';
import { contourPipeline } from './pipeline';

/** Stands in for F, which a contour need not have: the cycle that mills it gives the feeds. */
const ANY_FEED = 1;

/**
 * Runs the subprograms that start at some blocks' indexes without moving and without their M
 * functions, and returns the elements of each in working coordinates. The first element of each leads
 * to its start. A transformation that one of them sets holds for the later ones, and no longer.
 *
 * @throws UnknownState if a finding has left a contour incomplete.
 */
export function* readContours(
  run: Run,
  indexes: readonly number[],
  pipelineTo = contourPipeline,
): Steps<Element[][]> {
  if (run.isReadingContour) throw unsupported('a contour cycle inside a contour subprogram');
  const { path: real, cursor, origin } = run;
  const system = coordinateSystemOf(run);
  const contours: Element[][] = [];
  let count = 0;
  let isWhole = true;
  const collector = pipelineTo({
    take(element) {
      if (++count <= LIMITS.contourElements) return void contours.at(-1)?.push(element);
      isWhole = false;
      run.budget.end(
        `The contour has more than ${LIMITS.contourElements} elements. Split it, or check the loops in it.`,
      );
    },
    pass: (event) => run.emit(event),
    flush: () => undefined,
  });
  function* watched(steps: Steps): Steps {
    for (const event of steps) {
      if (event.kind === 'finding' && event.skipsMotion) isWhole = false;
      yield event;
    }
  }

  yield* run.drain();
  run.path = new Path(run, collector);
  run.isReadingContour = true;
  try {
    run.path.setModes(real.modes);
    run.path.jumpTo(real.position, [0, 1, 2]);
    run.path.endContour();
    run.path.feedMmPerMin = ANY_FEED;
    run.path.pole = real.pole;
    for (const next of indexes) {
      contours.push([]);
      cursor.enter({ kind: 'subprogram', program: cursor.frame.program, caller: origin, next });
      yield* watched(run.runFrame());
      run.path.endContour();
      yield* watched(run.drain());
    }
  } finally {
    changeCoordinateSystem(system, run);
    run.path = real;
    run.isReadingContour = false;
  }
  if (!isWhole) throw new UnknownState();
  return contours;
}
