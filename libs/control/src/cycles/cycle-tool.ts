import { LIMITS } from '@proveout/contracts';
import {
  arcAbout,
  arcBySweep,
  distance,
  FULL_TURN_RAD,
  length,
  toRadians,
  type Curve,
  type Sense,
  type Vec2,
  type Vec3,
} from '@proveout/geometry';
import type { Feed, RotaryAxisName, SpindleCoupling, ToolGeometry } from '@proveout/moves';
import { ControlError } from '../fault';
import { flatten, lift, type AxisIndex, type Plane } from '../motion/plane';
import { line, shapeOfCurve, type Shape } from '../motion/shape';
import { AXES_ALONE, swivel } from '../rotary/swivel';
import { turnBy } from '../rotary/turn';
import type { Run } from '../run';
import type { SpindleDirection } from '../spindle';
import type { Steps } from '../steps';

interface Meanwhile {
  readonly point?: Vec2;
  readonly heightMm?: number;
  readonly lengthMm?: number;
}

/**
 * The tool as a cycle sees it, in programmed coordinates: points lie in the working plane and
 * heights along the tool axis, whichever axis that is. Its moves are those of the tool's centre.
 */
export class CycleTool {
  private moves = 0;

  constructor(
    /** For cycles that change the control's state. */
    readonly run: Run,
    readonly cycleNumber: number,
  ) {}

  get point(): Vec2 {
    return flatten(this.plane, this.run.path.position);
  }

  get heightMm(): number {
    return this.run.path.position[this.plane.w];
  }

  /** With every DR, and in programmed lengths, so that scaling leaves the real radius alone. */
  get radiusMm(): number {
    return this.run.path.modes.radiusMm / this.scaleAlong(this.plane.u);
  }

  /** Under cycle 26 no one radius in programmed lengths may stand for the tool. */
  get isStretched(): boolean {
    return Math.abs(this.scaleAlong(this.plane.u) - this.scaleAlong(this.plane.v)) > 1e-9;
  }

  get geometry(): ToolGeometry | undefined {
    return this.run.tools.mounted?.tool.geometry;
  }

  /** Along the tool axis. */
  rapidTo(heightMm: number): Steps {
    return this.feedTo(heightMm, 'rapid');
  }

  /** Along the tool axis. */
  feedTo(heightMm: number, feed: Feed): Steps {
    return this.add(this.lineShape(this.point, heightMm), feed, [this.plane.w]);
  }

  lineTo(point: Vec2, feed: Feed, heightMm = this.heightMm): Steps {
    return this.add(this.lineShape(point, heightMm), feed);
  }

  /** To a point that does not depend on where the tool stood, such as a pocket's Q216 and Q217. */
  positionAt(point: Vec2, feed: Feed): Steps {
    return this.add(this.lineShape(point, this.heightMm), feed, [this.plane.u, this.plane.v]);
  }

  arcTo(point: Vec2, centre: Vec2, sense: Sense, feed: Feed, heightMm = this.heightMm): Steps {
    return this.follow(arcAbout(centre, this.point, point, sense), feed, heightMm);
  }

  /** Counter-clockwise for a positive angle; a helix if the height changes. */
  turnAbout(centre: Vec2, degrees: number, feed: Feed, heightMm = this.heightMm): Steps {
    return this.follow(arcBySweep(centre, this.point, toRadians(degrees)), feed, heightMm);
  }

  /** Along a curve that starts where the tool is. */
  follow(curve: Curve, feed: Feed, heightMm = this.heightMm): Steps {
    if (curve.kind === 'arc') this.run.budget.spendTurns(curve.sweepRad / FULL_TURN_RAD);
    return this.add(shapeOfCurve(this.plane, curve, this.heightMm, heightMm), feed);
  }

  /**
   * Turns a rotary axis by an angle, while the linear axes go straight to a point and a height.
   * The feed counts along `lengthMm`, such as the way on an unrolled cylinder.
   */
  swivelBy(
    axis: RotaryAxisName,
    degrees: number,
    feed: Feed,
    { point = this.point, heightMm = this.heightMm, lengthMm }: Meanwhile = {},
  ): Steps {
    const { run } = this;
    this.countMove();
    run.budget.spendTurns(degrees / 360);
    const goal = { to: lift(this.plane, point, heightMm), given: [] };
    swivel(turnBy(axis, degrees, run), feed, run, {
      way: { ...AXES_ALONE, lengthMm },
      goal: () => goal,
    });
    return run.drain();
  }

  /** A straight move that is tied to the spindle's turning, or to its angle at rest. */
  coupledTo(point: Vec2, heightMm: number, feed: Feed, coupling: SpindleCoupling): Steps {
    const { blockModes } = this.run;
    this.run.blockModes = { ...blockModes, coupling };
    try {
      return this.lineTo(point, feed, heightMm);
    } finally {
      this.run.blockModes = blockModes;
    }
  }

  dwell(seconds: number): Steps {
    if (seconds > 0) this.run.emit({ kind: 'dwell', origin: this.run.origin, seconds });
    return this.run.drain();
  }

  spindle(direction: SpindleDirection, rpm?: number): Steps {
    this.run.spindle.turn(direction, rpm);
    return this.run.drain();
  }

  /** Where the tool would first touch the stock on a straight way, as plane coordinates and height. */
  *contactBefore(point: Vec2, heightMm: number): Steps<Vec3 | undefined> {
    const { run, plane } = this;
    const { path } = run;
    run.budget.spendRepeat();
    // The stock must have seen every move so far.
    path.endContour();
    yield* run.drain();
    const end = path.tipAt(lift(plane, point, heightMm));
    const tip = distance(path.tip, end) > 0 ? run.job.host.probe?.(path.tip, end) : undefined;
    if (typeof tip !== 'object') return undefined;
    const contact = path.pointFor(tip);
    return [...flatten(plane, contact), contact[plane.w]];
  }

  /** To be thrown where the control would refuse the cycle's parameters. */
  refusal(reason: string): ControlError {
    const message = `Cycle ${this.cycleNumber}: ${reason}`;
    return new ControlError('cycle-parameter', message, { cause: message });
  }

  warn(reason: string): void {
    this.run.report({ ...this.refusal(reason).fault, severity: 'warning' });
  }

  private get plane(): Plane {
    return this.run.path.modes.plane;
  }

  private scaleAlong(axis: AxisIndex): number {
    const { x, y, z } = this.run.path.modes.transformation;
    return length([x, y, z][axis]);
  }

  private lineShape(point: Vec2, heightMm: number): Shape {
    return line(this.run.path.position, lift(this.plane, point, heightMm));
  }

  private add(shape: Shape, feed: Feed, given?: readonly AxisIndex[]): Steps {
    this.countMove();
    this.run.path.add(shape, feed, given);
    return this.run.drain();
  }

  /** For a cycle that adds moves to the path by itself. */
  countMove(): void {
    this.run.budget.spendMoves(1);
    if (++this.moves > LIMITS.cycleMoves) {
      const message = `Cycle ${this.cycleNumber} makes more than ${LIMITS.cycleMoves} moves in one call. Check its infeeds.`;
      throw new ControlError('limit-exceeded', message);
    }
  }
}
