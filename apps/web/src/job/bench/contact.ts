import type { Finding, Report } from '@proveout/contracts';
import { add, type Vec3 } from '@proveout/geometry';
import type { SceneContact } from '../../viewer';

/** Red where two things meet, and at a gouge. A near miss and any other place are amber. */
export function contactOf(finding: Finding, { pallet }: Report): SceneContact | undefined {
  const { code, contact, position, palletLines } = finding;
  // A pallet's workpieces are shown together, and a finding is measured from its own one's datum.
  const offset = pallet?.find(({ number }) => number === palletLines?.[0])?.stockOffset;
  const placed = (point: Vec3): Vec3 => (offset ? add(point, offset) : point);
  if (!contact) return position && { point: placed(position), isNearMiss: code !== 'gouge' };
  const { point, part, bodies } = contact;
  // A fixture may have no name, so the view finds it by the point, which lies on it.
  const named = bodies?.length && code !== 'fixture-collision' ? bodies : undefined;
  return { point: placed(point), toolPart: part, bodies: named, isNearMiss: code === 'near-miss' };
}
