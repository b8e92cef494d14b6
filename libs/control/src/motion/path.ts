import {
  add,
  compose,
  IDENTITY,
  invert,
  subtract,
  transformPoint,
  translation,
  type Transform,
  type Vec2,
  type Vec3,
} from '@proveout/geometry';
import type { Feed, Origin } from '@proveout/moves';
import type { Doubt } from '../doubts';
import type { Lead } from './contour/lead';
import type { CornerBlock, Element, Ending, Side, Stage } from './element';
import { INITIAL_MODES, type BlockModes, type Modes } from './modes';
import { tipTransform } from './move-stage';
import type { AxisIndex, Plane } from './plane';
import { jump, line, movesIn, shiftShape, type Shape } from './shape';
import { transformShape } from './transformation';

/**
 * `assumed`: no block has given the coordinate, so it is wherever the machine stands.
 * `lost`: a block that was not run may have changed it.
 */
export type Certainty = 'known' | 'assumed' | 'lost';

/** CC: the centre of arcs and the pole of polar coordinates, in the plane that it names. */
export interface Pole {
  readonly plane: Plane;
  readonly point: Vec2;
  /** The axes for which it names U, V or W. Arcs and polar moves then run in those. */
  readonly parallelAxes?: readonly AxisIndex[];
}

interface RunningBlock {
  readonly origin: Origin;
  readonly blockModes: BlockModes;
  readonly doubts: ReadonlySet<Doubt>;
}

type Extras = Pick<Element, 'lead' | 'swivel' | 'offsetMm'>;

export const NO_AXES: readonly AxisIndex[] = [];

const AT_ZERO: Vec3 = [0, 0, 0];

/** The path as it is programmed, in mm: its modal state, and the way into the pipeline. */
export class Path {
  side: Side = 'centre';
  pole: Pole | undefined;
  feedMmPerMin: number | undefined;
  /** The height is where a tool change or a full retract is taken to end. No block has given it. */
  isHeightAssumed = false;
  /** Whether the last path block had FMAX, which APPR keeps as far as its auxiliary point. */
  wasRapid = false;

  private point: Vec3 = [0, 0, 0];
  private present = INITIAL_MODES;
  private readonly certainties: Certainty[] = ['assumed', 'assumed', 'assumed'];
  private last: Shape | undefined;
  private lastInPlane: Shape | undefined;
  private parallel = AT_ZERO;
  private awaitsElement = false;

  constructor(
    private readonly block: RunningBlock,
    private readonly pipeline: Stage,
  ) {}

  /** The last programmed point. Under compensation it lies on the contour. */
  get position(): Vec3 {
    return this.point;
  }

  /** The shape that ended at `position`. */
  get lastShape(): Shape | undefined {
    return this.last;
  }

  /** The last shape that moved in the working plane; none after APPR, which has no direction yet. */
  get lastShapeInPlane(): Shape | undefined {
    return this.lastInPlane;
  }

  /** U, V and W. They add to `position` for the place of the tool. */
  get parallelPosition(): Vec3 {
    return this.parallel;
  }

  /** Compensation is on, or RND, CHF or APPR waits for the next element. */
  get isMidContour(): boolean {
    return this.side !== 'centre' || this.awaitsElement;
  }

  get modes(): Modes {
    return this.present;
  }

  /** From programmed points to the real tip in the coordinates of the blank. */
  get toBlank(): Transform {
    const toBlank = compose(tipTransform(this.present), this.present.transformation);
    return this.parallel === AT_ZERO ? toBlank : compose(toBlank, translation(this.parallel));
  }

  get tip(): Vec3 {
    return this.tipAt(this.point);
  }

  /** Where a programmed point puts the tip, in the coordinates of the blank. */
  tipAt(point: Vec3): Vec3 {
    const { present, parallel } = this;
    const toTip = tipTransform(present);
    let tip = parallel === AT_ZERO ? point : add(point, parallel);
    if (present.transformation !== IDENTITY) tip = transformPoint(present.transformation, tip);
    return toTip === IDENTITY ? tip : transformPoint(toTip, tip);
  }

  /** The programmed point that puts the tip at a point of the blank. */
  pointFor(tip: Vec3): Vec3 {
    return transformPoint(invert(this.toBlank), tip);
  }

  /** The tool stays where it is, so a change of coordinates gives its position new numbers. */
  setModes(changes: Partial<Modes>): void {
    const { tip, toBlank } = this;
    this.present = { ...this.present, ...changes };
    if (changes.transformation || changes.placement || changes.lengthAllowanceMm !== undefined) {
      this.point = this.pointFor(tip);
      const renumbering = compose(invert(this.toBlank), toBlank);
      this.renumberShapes((shape) => transformShape(renumbering, shape));
    }
  }

  /** For a turn of the rotary axes. The position keeps its numbers, unless `tip` gives it new ones. */
  reorient(changes: Partial<Modes>, tip?: Vec3): void {
    this.present = { ...this.present, ...changes };
    if (tip) this.point = this.pointFor(tip);
  }

  /** Turned coordinates mix the axes, so one that is lost takes the others with it. */
  spreadLoss(): void {
    if (this.certainties.includes('lost')) this.certainties.fill('lost');
  }

  certaintyOf(axis: AxisIndex): Certainty {
    return this.certainties[axis];
  }

  /** The worse of a plane's two axes. */
  certaintyIn({ u, v }: Plane): Certainty {
    const first = this.certainties[u];
    return first === 'lost' || this.certainties[v] === 'known' ? first : this.certainties[v];
  }

  markAxes(axes: readonly AxisIndex[], certainty: Certainty): void {
    for (let at = 0; at < axes.length; at++) this.certainties[axes[at]] = certainty;
  }

  /**
   * Adds a shape that starts at `position`; from a lost position it becomes a jump. `given` names
   * the axes for which the block has absolute coordinates.
   */
  add(shape: Shape, feed: Feed, given = NO_AXES, lead?: Lead): void {
    this.addWith(shape, feed, given, lead && { lead });
  }

  addWith(shape: Shape, feed: Feed, given: readonly AxisIndex[], extras?: Extras): void {
    const modes = this.present;
    const atStart = this.certaintyIn(modes.plane);
    let blind: Element['blind'] = 'nowhere';
    this.markAxes(given, 'known');
    if (this.isHeightAssumed && given.includes(modes.plane.w)) this.isHeightAssumed = false;
    if (atStart === 'assumed') {
      blind = this.certaintyIn(modes.plane) === 'known' ? 'at-start' : 'throughout';
    }
    this.point = shape.to;
    this.last = atStart === 'lost' ? jump(shape.from, shape.to) : shape;
    this.awaitsElement = extras?.lead?.way === 'approach';
    if (this.awaitsElement) this.lastInPlane = undefined;
    else if (movesIn(modes.plane, shape)) this.lastInPlane = this.last;
    const element = this.elementOf(this.last, feed, blind);
    this.pipeline.take(extras ? Object.assign(element, extras) : element);
  }

  /** Names the curve that the last chords stood for, so that CT and DEP carry on from it. */
  recall(shape: Shape): void {
    this.last = this.lastInPlane = shape;
  }

  /** Asks for the corner at `position` to be rounded or chamfered. */
  addCorner(corner: CornerBlock, feed: Feed): void {
    const element = this.elementOf(line(this.point, this.point), feed, 'nowhere');
    this.awaitsElement = true;
    this.pipeline.take({ ...element, corner });
  }

  /** Books a part of the way just gone to U, V and W. The tool stays where it is. */
  creditParallelAxes(step: Vec3): void {
    const back = subtract(AT_ZERO, step);
    this.parallel = add(this.parallel, step);
    this.point = add(this.point, back);
    this.renumberShapes((shape) => shiftShape(shape, back));
  }

  /** Puts the tool somewhere by a way that cuts nothing. */
  jumpTo(to: Vec3, given = NO_AXES): void {
    this.add(jump(this.point, to), 'rapid', given);
  }

  /** Ends the contour where it is, and with it radius compensation. */
  endContour(ending?: Ending): void {
    this.side = 'centre';
    this.pipeline.flush(ending);
  }

  /** CT and DEP carry on in the direction that the tool really has. */
  private renumberShapes(renumber: (shape: Shape) => Shape): void {
    this.last &&= renumber(this.last);
    this.lastInPlane &&= renumber(this.lastInPlane);
  }

  private elementOf(programmed: Shape, feed: Feed, blind: Element['blind']): Element {
    const { origin, blockModes, doubts } = this.block;
    const { side, parallel, present: modes } = this;
    const shape = parallel === AT_ZERO ? programmed : shiftShape(programmed, parallel);
    const inDoubt =
      doubts.size > 0 && (doubts.has('corners') || doubts.has('frame') || doubts.has('tool'));
    return { shape, feed, side, origin, modes, blockModes, inDoubt, blind };
  }
}
