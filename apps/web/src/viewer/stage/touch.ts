import { boxSize, length } from '@proveout/geometry';
import { Vector3 } from 'three';
import type { SceneContact } from '../scene';
import { treeOf } from './picking';
import type { Solid } from './solid';

const LEAST_REACH_MM = 0.05;

/** The facets of a cylinder lie this share of its diagonal within the true face, at the most. */
const FACET_SHARE = 0.0004;

/** Whether a contact names a body or a fixture, or, if it names none, lies on its surface. */
export function isStruck(solid: Solid, name: string | undefined, contact?: SceneContact): boolean {
  if (contact?.bodies) return name !== undefined && contact.bodies.includes(name);
  if (!contact || contact.isNearMiss || !solid.bounds) return false;
  const point = new Vector3(...contact.point).applyMatrix4(solid.matrix.clone().invert());
  const nearest = treeOf(solid.mesh).closestPointToPoint(point);
  const reachMm = LEAST_REACH_MM + FACET_SHARE * length(boxSize(solid.bounds));
  return nearest !== null && nearest.distance <= reachMm;
}
