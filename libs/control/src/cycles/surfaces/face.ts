import type { Vec2 } from '@proveout/geometry';
import type { Feed } from '@proveout/moves';
import type { Steps } from '../../steps';
import type { CycleParameters, ValuesOf } from '../cycle';
import type { CycleTool } from '../cycle-tool';
import { FINISHING_ONLY, ROUGHING_ONLY, travelTo } from '../milling/complete/levels';
import { COMPLETE } from '../milling/complete/parameters';
import { MILLING } from '../milling/parameters';
import { SAME_LENGTH_MM } from '../milling/shapes/lap';
import { cutterRadiusMm } from '../milling/tool-fit';
import { checkInfeeds, checkStepovers } from '../pass-limits';
import { NOT_NEGATIVE, SHARED } from '../shared-parameters';
import { FACE } from './parameters';

/** What cycles 232 and 233 share. The signs of the sides say where the face lies from its start. */
export const FACING = {
  startHeight: FACE.startHeight,
  endHeight: { q: 386, meaning: 'end point in the 3rd axis', unit: 'length' },
  length: { q: 218, meaning: 'first side length', unit: 'length' },
  width: { q: 219, meaning: 'second side length', unit: 'length' },
  plungingDepth: { ...SHARED.plungingDepth, meaning: 'maximum plunging depth' },
  floorAllowance: COMPLETE.floorAllowance,
  overlap: COMPLETE.overlap,
  feed: MILLING.feed,
  finishingFeed: COMPLETE.finishingFeed,
  positioningFeed: { q: 253, meaning: 'feed for pre-positioning', unit: 'feed' },
  clearance: SHARED.clearance,
  sideClearance: { q: 357, meaning: 'clearance to the side', unit: 'length', range: NOT_NEGATIVE },
  secondClearance: SHARED.secondClearance,
} as const satisfies CycleParameters;

export const FACING_NOTE =
  'The cuts lie evenly about the middle of the face. Where the tool lifts to return, it clears the uncut level by Q200.';

type Facing = ValuesOf<typeof FACING> & { readonly operation: number };

export interface Face {
  /** A point from the starting corner: along the cuts, and across them. */
  at(alongMm: number, acrossMm: number): Vec2;
  readonly alongMm: number;
  readonly acrossMm: number;
}

export interface Strategy {
  readonly pattern: 'to and fro' | 'one way' | 'inwards';
  /** The tool leaves the face at the end of a cut. Otherwise its centre stops at the edge. */
  readonly overruns: boolean;
}

interface Level {
  readonly fromMm: number;
  readonly toMm: number;
  readonly feed: Feed;
}

/** The face that spreads from a corner by two signed sides, with its cuts along one axis. */
export function faceFrom([u, v]: Vec2, [length, width]: Vec2, cutsAlong: 'u' | 'v'): Face {
  const at = (du: number, dv: number): Vec2 => [
    u + Math.sign(length) * du,
    v + Math.sign(width) * dv,
  ];
  const [uMm, vMm] = [Math.abs(length), Math.abs(width)];
  return cutsAlong === 'u'
    ? { at, alongMm: uMm, acrossMm: vMm }
    : { at: (along, across) => at(across, along), alongMm: vMm, acrossMm: uMm };
}

const partsOf = (lengthMm: number, maxMm: number): number =>
  Math.ceil((lengthMm - SAME_LENGTH_MM) / maxMm);

/** Equal infeeds down to the allowance, then the allowance alone. */
function* levelsOf(values: Facing): Generator<Level> {
  const { startHeight, endHeight, floorAllowance, operation, feed } = values;
  const roughedMm = Math.max(0, startHeight - endHeight - floorAllowance);
  if (operation !== FINISHING_ONLY) checkInfeeds(roughedMm, values.plungingDepth);
  const count = operation === FINISHING_ONLY ? 0 : partsOf(roughedMm, values.plungingDepth);
  const after = (infeeds: number): number => startHeight - (roughedMm * infeeds) / count;
  for (let at = 0; at < count; at++) yield { fromMm: after(at), toMm: after(at + 1), feed };
  if (operation === ROUGHING_ONLY || floorAllowance === 0) return;
  yield { fromMm: startHeight - roughedMm, toMm: endHeight, feed: values.finishingFeed || feed };
}

export function* millFace(face: Face, strategy: Strategy, values: Facing, tool: CycleTool): Steps {
  const { startHeight, endHeight, clearance, positioningFeed } = values;
  if (startHeight === endHeight) return;
  checkFace(face, values, tool);
  const { pattern, overruns } = strategy;
  const radius = cutterRadiusMm(tool);
  const outside = radius + values.sideClearance;
  const travelHeight = startHeight + Math.max(clearance, values.secondClearance);
  // Rings further apart would leave stock in the corners.
  const overlap = pattern === 'inwards' ? Math.min(values.overlap, Math.SQRT2) : values.overlap;
  const coveredMm =
    pattern === 'inwards' ? Math.min(face.alongMm, face.acrossMm) / 2 : face.acrossMm;
  checkStepovers(coveredMm, overlap * radius);
  const cuts = Math.max(1, partsOf(coveredMm, overlap * radius));
  const offsetOf = (cut: number): number => ((cut + 0.5) * coveredMm) / cuts;
  const [near, far] = overruns ? [-outside, face.alongMm + outside] : [0, face.alongMm];

  function* enter(cut: number, { fromMm, toMm }: Level): Steps {
    if (tool.heightMm < fromMm + clearance) yield* tool.rapidTo(fromMm + clearance);
    yield* tool.lineTo(face.at(-outside, offsetOf(cut)), positioningFeed);
    yield* tool.feedTo(toMm, positioningFeed);
  }

  let isAtFarEnd = false;
  const patterns: Record<Strategy['pattern'], (level: Level, index: number) => Steps> = {
    *'to and fro'({ toMm, feed }, index) {
      const linkFeed = overruns ? positioningFeed : feed;
      yield* tool.feedTo(toMm, index === 0 ? positioningFeed : linkFeed);
      for (let cut = 0; cut < cuts; cut++) {
        const across = offsetOf(index % 2 === 0 ? cut : cuts - 1 - cut);
        if (cut > 0) yield* tool.lineTo(face.at(isAtFarEnd ? far : near, across), linkFeed);
        isAtFarEnd = !isAtFarEnd;
        yield* tool.lineTo(face.at(isAtFarEnd ? far : near, across), feed);
      }
    },
    *'one way'(level) {
      for (let cut = 0; cut < cuts; cut++) {
        yield* enter(cut, level);
        yield* tool.lineTo(face.at(far, offsetOf(cut)), level.feed);
      }
    },
    *inwards(level) {
      yield* enter(0, level);
      for (let cut = 0; cut < cuts; cut++) {
        const inset = offsetOf(cut);
        const [u, v] = [face.alongMm - inset, face.acrossMm - inset];
        const ring = [face.at(inset, inset), face.at(u, inset), face.at(u, v), face.at(inset, v)];
        for (const corner of [...ring, ring[0]]) yield* tool.lineTo(corner, level.feed);
      }
    },
  };

  yield* travelTo(face.at(-outside, offsetOf(0)), travelHeight, 1, tool);
  yield* tool.rapidTo(startHeight + clearance);
  let index = 0;
  for (const level of levelsOf(values)) yield* patterns[pattern](level, index++);
  yield* tool.rapidTo(travelHeight);
}

function checkFace({ alongMm, acrossMm }: Face, values: Facing, tool: CycleTool): void {
  if (values.endHeight > values.startHeight) {
    throw tool.refusal('the end point Q386 lies above the starting point Q227. Put it below.');
  }
  if (alongMm === 0 || acrossMm === 0) throw tool.refusal('a side is 0. Give it a length.');
  if (values.plungingDepth === 0 && values.operation !== FINISHING_ONLY) {
    throw tool.refusal('the plunging depth Q202 is 0. Give it a size.');
  }
}
