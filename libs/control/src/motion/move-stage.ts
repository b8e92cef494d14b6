import {
  advance,
  compose,
  distance,
  IDENTITY,
  scale,
  transformPoint,
  translation,
  type Transform,
  type Vec3,
} from '@proveout/geometry';
import { HOME_ANGLES, type ControlEvent } from '@proveout/moves';
import type { Element, Stage } from './element';
import { toolDirectionOf, type Modes } from './modes';
import { isSameAttitude, type Swivel } from './swivel';
import { transformShape } from './transformation';

/** A tenth of the finest step that can be programmed. */
const SAME_POINT_MM = 1e-5;

/** An arc takes up a gap that rounding left before it: a tiny line would be a false corner. */
const ARC_START_GAP_MM = 2e-4;

/** From the tool's centre in working coordinates to the real tip in those of the blank. */
export function tipTransform(modes: Modes): Transform {
  const { placement, plane, lengthAllowanceMm, tipBelowMm } = modes;
  const aboveMm = lengthAllowanceMm - (tipBelowMm ?? 0);
  if (aboveMm === 0) return placement;
  if (tipBelowMm === undefined)
    return compose(placement, translation(scale(plane.normal, aboveMm)));
  return { ...placement, origin: advance(placement.origin, toolDirectionOf(modes), aboveMm) };
}

/** What M112 and M124 act on. */
const isPlainCut = ({ shape, side, feed }: Element): boolean =>
  shape.kind === 'line' && side === 'centre' && feed !== 'rapid';

/** The last stage: turns elements into moves, each starting where the one before it ended. */
export class MoveStage implements Stage {
  private tip: Vec3 | undefined;
  private hasMoved = false;
  private angles = HOME_ANGLES;
  /** Compensation may make several elements of one, and only one of them turns the axes. */
  private lastSwivel: Swivel | undefined;
  private modes: Modes | undefined;
  private toTip = IDENTITY;
  private toleranceMm: number | undefined;
  private constantFeed = false;
  /** The last point that M124 passed over. The tool goes there if no further point follows. */
  private passedOver: { to: Vec3; element: Element } | undefined;

  constructor(private readonly emit: (event: ControlEvent) => void) {}

  take(element: Element): void {
    const { origin, feed, modes, swivel } = element;
    if (swivel && swivel !== this.lastSwivel && element.shape.kind !== 'jump') {
      return this.turn(element, swivel);
    }
    if (modes !== this.modes) {
      this.modes = modes;
      this.toTip = tipTransform(modes);
    }
    const shape =
      this.toTip === IDENTITY ? element.shape : transformShape(this.toTip, element.shape);
    if (shape.kind !== 'jump' && modes.angles !== this.angles) this.catchUpAngles(element);
    if (this.passesOver(shape.to, element)) return;
    if (shape.kind === 'jump') {
      this.tip = shape.to;
      if (this.hasMoved && isSameAttitude(modes.angles, this.angles)) {
        this.emit({ kind: 'jump', origin, to: shape.to });
      }
      this.catchUpAngles(element);
    } else if (shape.kind === 'arc') {
      this.lineTo(shape.from, element, ARC_START_GAP_MM);
      const from = this.tip ?? shape.from;
      this.prepare(element, from);
      const { to, centre, normal, sweepRad } = shape;
      this.emit({ kind: 'arc', origin, from, to, feed, centre, normal, sweepRad });
    } else {
      this.tip ??= shape.from;
      return this.lineTo(shape.to, element);
    }
    this.tip = shape.to;
  }

  pass(event: ControlEvent): void {
    this.catchUp();
    this.emit(event);
  }

  flush(): void {
    this.catchUp();
  }

  private turn(element: Element, swivel: Swivel): void {
    const { origin, feed, modes, shape } = element;
    // What compensation puts in at the corner before the block runs at the old angles.
    if (
      shape.kind === 'arc' ||
      (!swivel.isInPlace && distance(shape.from, shape.to) < SAME_POINT_MM)
    ) {
      return this.take({ ...element, modes: swivel.before, swivel: undefined });
    }
    this.catchUp();
    const { fromAngles, path, feedLength } = swivel;
    const to = transformPoint(tipTransform(modes), shape.to);
    const from = this.tip ?? to;
    this.prepare(element, from);
    const toAngles = modes.angles;
    this.emit({ kind: 'rotary', origin, from, to, fromAngles, toAngles, path, feed, feedLength });
    this.tip = to;
    this.angles = toAngles;
    this.lastSwivel = swivel;
  }

  /** The axes have turned while the position was lost. */
  private catchUpAngles({ origin, modes: { angles } }: Element): void {
    if (this.tip && !isSameAttitude(angles, this.angles)) {
      this.emit({ kind: 'jump', origin, to: this.tip, angles });
    }
    this.angles = angles;
  }

  private passesOver(to: Vec3, element: Element): boolean {
    const { pointSpacingMm } = element.modes;
    if (!pointSpacingMm || !isPlainCut(element)) {
      this.catchUp();
      return false;
    }
    const isNear = this.tip !== undefined && distance(this.tip, to) < pointSpacingMm;
    this.passedOver = isNear ? { to, element } : undefined;
    return isNear;
  }

  private catchUp(): void {
    if (this.passedOver) this.lineTo(this.passedOver.to, this.passedOver.element);
    this.passedOver = undefined;
  }

  private lineTo(to: Vec3, element: Element, leastMm = SAME_POINT_MM): void {
    const from = this.tip;
    if (from === undefined || distance(from, to) < leastMm) return;
    this.prepare(element, from);
    const move = { kind: 'line', origin: element.origin, from, to, feed: element.feed } as const;
    const { coupling } = element.blockModes;
    this.emit(coupling ? { ...move, ...coupling } : move);
    this.tip = to;
  }

  private prepare(element: Element, from: Vec3): void {
    const { origin, modes, blockModes } = element;
    // The start depends on the blank and the tool axis, so it is told only when it is settled.
    if (!this.hasMoved) this.emit({ kind: 'jump', origin, to: from });
    this.hasMoved = true;
    const roundingMm = isPlainCut(element) ? modes.cornerRoundingMm : undefined;
    const isUnbounded = roundingMm === Infinity;
    const stops = modes.stopsAtSwivels && element.swivel;
    const toleranceMm = stops ? 0 : ((isUnbounded ? undefined : roundingMm) ?? modes.toleranceMm);
    const constantFeed = isUnbounded || blockModes.constantFeed === true;
    if (toleranceMm === this.toleranceMm && constantFeed === this.constantFeed) return;
    this.toleranceMm = toleranceMm;
    this.constantFeed = constantFeed;
    this.emit({ kind: 'cornering', origin, toleranceMm, constantFeed });
  }
}
