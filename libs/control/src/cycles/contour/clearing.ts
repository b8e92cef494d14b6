import { LIMITS } from '@proveout/contracts';
import {
  loopFrom,
  reverseChain,
  routeWithin,
  type Chain,
  type Loop,
  type Region,
  type Vec2,
} from '@proveout/geometry';
import { ControlError } from '../../fault';
import type { ContourData } from './20-contour-data';
import type { Pocket } from './combine';

/** A connected part of a pocket, which the tool clears at one level without lifting. */
export interface Area {
  /** Where the tool's centre may be. */
  readonly room: Region;
  readonly plungePoint: Vec2;
  /** In the order of milling, each with the material's wall on its right. */
  readonly passes: readonly Loop[];
}

/** Cuts that only touch would leave a ridge of no width between them. */
const LEAST_OVERLAP_MM = 0.01;

/** Where the centre of a tool may be, if it is to stay a distance from the walls. */
export const roomIn = ({ region }: Pocket, distanceMm: number, data: ContourData): Region =>
  region.shrunk(distanceMm).rounded(data.rounding);

/** The loops of each connected part that lie along a wall: the islands, then the outline. */
export function wallsOf(room: Region, { isOpen }: Pocket): { room: Region; walls: Loop[] }[] {
  return room.parts().map((part, index) => {
    const [outline, ...islands] = part.loops;
    return { room: part, walls: isOpen && index === 0 ? islands : [...islands, outline] };
  });
}

/** The areas of a pocket for a roughing tool. Round islands alone it mills one channel. */
export function areasOf(pocket: Pocket, radiusMm: number, data: ContourData): Area[] {
  const room = roomIn(pocket, radiusMm + data.sideAllowance, data);
  return pocket.isOpen ? channelsIn(room, pocket) : areasIn(room, radiusMm, data.overlap);
}

export const channelsIn = (room: Region, pocket: Pocket): Area[] =>
  wallsOf(room, pocket).flatMap(({ room: part, walls }) =>
    walls.map((wall) => ({ room: part, plungePoint: wall[0].from, passes: [wall] })),
  );

export function areasIn(room: Region, radiusMm: number, overlap: number): Area[] {
  const reachMm = radiusMm - Math.min(LEAST_OVERLAP_MM, radiusMm / 10);
  const stepMm = Math.min(overlap * radiusMm, 2 * reachMm - (radiusMm - reachMm));
  return room.parts().map((part) => {
    const { passes } = passesIn(part, { stepMm, reachMm }, 1);
    return { room: part, plungePoint: passes[0][0].from, passes };
  });
}

/** From the inside outwards, beginning where the part is widest. `rings` counts them side by side. */
function passesIn(
  part: Region,
  spacing: { stepMm: number; reachMm: number },
  ring: number,
): { passes: Loop[]; rings: number } {
  if (ring > LIMITS.pocketPasses) {
    const message = `The pocket takes more than ${LIMITS.pocketPasses} passes side by side. Check the overlap Q2 and the tool's radius.`;
    throw new ControlError('limit-exceeded', message);
  }
  const { stepMm, reachMm } = spacing;
  const core = part.shrunk(stepMm);
  const inner = core
    .parts()
    .map((each) => passesIn(each, spacing, ring + 1))
    .sort((a, b) => b.rings - a.rings);
  // A step beyond the radius misses corners and middles. No ridge is wider than the tool's radius.
  const ridges = stepMm > reachMm ? part.shrunk(reachMm).without(core.grown(reachMm)).loops : [];
  const [outline, ...islands] = part.loops;
  return {
    passes: [...inner.flatMap(({ passes }) => passes), ...ridges, ...islands, outline],
    rings: inner.at(0)?.rings ?? ring,
  };
}

/** One level of an area, from its plunge point: each pass, and the link that leads to it. */
export function levelOf(area: Area, direction: number): { link: Chain; pass: Loop }[] {
  let point = area.plungePoint;
  return area.passes.map((loop) => {
    const pass = loopFrom(inDirection(loop, direction), point);
    const link = routeWithin(area.room, point, pass[0].from);
    point = pass[0].from;
    return { link, pass };
  });
}

/** Q9: +1 runs counter-clockwise in a pocket, which with M3 is climb milling. */
export const inDirection = (loop: Loop, direction: number): Loop =>
  direction < 0 ? reverseChain(loop) : loop;
