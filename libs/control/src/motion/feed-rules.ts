import { lengthOfCurve, type Curve } from '@proveout/geometry';
import { lengthOfMove, type Feed } from '@proveout/moves';
import { immediateStage, type Element, type Stage } from './element';

/** M103 holds the part of the feed that goes down the tool axis to a share of the whole. */
function limitPlunge({ shape, modes, origin }: Element, feed: number): number {
  if (modes.plungeShare === undefined) return feed;
  const dropMm = shape.from[modes.plane.w] - shape.to[modes.plane.w];
  if (dropMm <= 0 || shape.kind === 'jump') return feed;
  const lengthMm = lengthOfMove({ ...shape, origin, feed });
  return feed * Math.min(1, (modes.plungeShare * lengthMm) / dropMm);
}

/** M109 and M110: the centre takes as long over its arc as the edge does over the contour's. */
export function feedBesideArc({ feed, modes, shape }: Element, contour: Curve, path: Curve): Feed {
  if (!modes.edgeFeed || feed === 'rapid' || contour.kind !== 'arc') return feed;
  const riseMm = shape.to[modes.plane.w] - shape.from[modes.plane.w];
  const ratio =
    Math.hypot(lengthOfCurve(path), riseMm) / Math.hypot(lengthOfCurve(contour), riseMm);
  return feed * (modes.edgeFeed === 'all-arcs' ? ratio : Math.min(1, ratio));
}

export function feedStage(next: Stage): Stage {
  return immediateStage(next, (element) => {
    // The thread alone decides the feed of a tap.
    if (element.blockModes.coupling?.threadPitchMm) return next.take(element);
    const feed = element.feed === 'rapid' ? element.feed : limitPlunge(element, element.feed);
    next.take(feed === element.feed ? element : { ...element, feed });
  });
}
