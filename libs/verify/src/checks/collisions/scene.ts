import {
  closestApproach,
  firstWithin,
  placeMesh,
  standing,
  TOUCH_MM,
  transformPoint,
  type Course,
  type Gap,
  type Vec3,
} from '@proveout/geometry';
import type { Sighting } from '../check';
import { placeableBodies } from './layout';
import type { Pair } from './pairs';
import type { Passage } from './passage';
import { meshOfShape } from './scenery';
import type { Mover, ToolPart } from './things';

/** The moment of a finding, as its frame shows it. */
export type Scene = Required<Pick<Sighting, 'pose' | 'contact' | 'bodies'>>;

/** The machine at the moment when a pair first comes as near as a gap that it reaches. */
export function sceneOf(passage: Passage, pair: Pair, course: Course, gap: Gap): Scene {
  const { rig, conditions } = passage;
  const share = firstWithin(course, gap.distanceMm + 2 * TOUCH_MM);
  const [snapshot, moment] = [passage.at(share), standing(course, share)];
  const nearest = closestApproach(moment, gap.distanceMm + 1) ?? gap;
  const point: Vec3 = transformPoint(snapshot.poseOf(pair.obstacle.mount), nearest.point);
  const direction = rig.mechanism.toolDirection(snapshot.angles, conditions.tool.axis);
  return {
    pose: { tip: snapshot.tip, direction },
    contact: {
      point,
      part: nearestPart(pair.mover, moment, nearest.distanceMm),
      bodies: [pair.mover, pair.obstacle].flatMap(({ givenName }) => givenName ?? []),
    },
    bodies: placeableBodies(rig, conditions).map((body) => ({
      mesh: placeMesh(meshOfShape(rig, body), snapshot.poseOf(body.on)),
      isStruck: body === pair.mover.body || body === pair.obstacle.body,
    })),
  };
}

/** Of parts that are as near, the lowest. */
function nearestPart({ parts }: Mover, moment: Course, gapMm: number): ToolPart | undefined {
  const withinMm = gapMm + 2 * TOUCH_MM;
  return parts?.find(({ solid }) => closestApproach({ ...moment, mover: solid }, withinMm))?.part;
}
