import { advance, boxCentre, lerp, type Box, type Mesh, type Vec3 } from '@proveout/geometry';
import { axesOf, type Bearing, type Ray } from './viewpoint';

/** A plane square to an axis, on one side of which everything is taken away. */
export interface Section {
  readonly axis: 0 | 1 | 2;
  readonly atMm: number;
  /** 1 takes away what lies above `atMm`, and -1 what lies below. */
  readonly side: 1 | -1;
}

const ON_THE_PLANE_MM = 1e-4;

export const isKept = (point: Vec3, section?: Section): boolean =>
  !section || (point[section.axis] - section.atMm) * section.side <= ON_THE_PLANE_MM;

/** Out of the cut face. */
export const normalOfSection = ({ axis, side }: Section): Vec3 => [
  axis === 0 ? side : 0,
  axis === 1 ? side : 0,
  axis === 2 ? side : 0,
];

export const pointOnSection = ({ origin, direction }: Ray, { axis, atMm }: Section): Vec3 =>
  advance(origin, direction, (atMm - origin[axis]) / direction[axis]);

/** Where the plane crosses lines, given as x, y, z of both ends of each. */
export function crossingsOf(lines: Float32Array, { axis, atMm }: Section): Vec3[] {
  const end = (at: number): Vec3 => [lines[at], lines[at + 1], lines[at + 2]];
  const crossings: Vec3[] = [];
  for (let at = 0; at < lines.length; at += 6) {
    const share = (atMm - lines[at + axis]) / (lines[at + 3 + axis] - lines[at + axis]);
    if (share >= 0 && share <= 1) crossings.push(lerp(end(at), end(at + 3), share));
  }
  return crossings;
}

/** Through the middle of a box, taking away the half that faces the eye. */
export function sectionFacing(box: Box, axis: Section['axis'], from: Bearing): Section {
  return { axis, atMm: boxCentre(box)[axis], side: axesOf(from).toEye[axis] < 0 ? -1 : 1 };
}

/** Both ends of each line in which the plane meets a triangle. */
export function outlineInSection({ positions, triangles }: Mesh, section: Section): Float32Array {
  const { axis, atMm } = section;
  const ends: number[] = [];
  for (let corner = 0; corner < triangles.length; corner++) {
    const from = triangles[corner] * 3;
    const to = triangles[corner % 3 === 2 ? corner - 2 : corner + 1] * 3;
    const fromMm = positions[from + axis] - atMm;
    const toMm = positions[to + axis] - atMm;
    // A vertex in the plane counts as above it, so a triangle is crossed twice or not at all.
    if (fromMm < 0 === toMm < 0) continue;
    const share = fromMm / (fromMm - toMm);
    for (let at = 0; at < 3; at++) {
      ends.push(positions[from + at] + (positions[to + at] - positions[from + at]) * share);
    }
  }
  return Float32Array.from(ends);
}
