import {
  add,
  advance,
  AXIS_DIRECTION,
  compose,
  IDENTITY,
  invert,
  normalize,
  rotation,
  scale,
  subtract,
  toRadians,
  transformDirection,
  transformPoint,
  translation,
  type AxisName,
  type Transform,
  type Vec3,
} from '@proveout/geometry';
import type { Angles, Kinematics, Mounting, RotaryAxisName } from '@proveout/moves';
import type { Machine, MachineAxis } from '../machine';
import { aim, type Turn } from './aiming';
import { displacementOf, jointOf, type Joint, type Swivel } from './joint';

const ORIGIN: Vec3 = [0, 0, 0];

/** So that rounding cannot push a solution that lies on a limit past it. */
const ON_THE_LIMIT_DEG = 1e-4;

/** The bed, or what an axis carries. */
export type Link = 'bed' | Joint['axis'];

/**
 * A machine's chain of axes with a workpiece on it. Signs follow ISO 841: an axis moves the tool
 * positively against the workpiece, so a table goes the other way. Walked from the workpiece to the
 * tool, every joint therefore acts with its own sign.
 */
export class Mechanism implements Kinematics {
  readonly rotaryAxes: readonly RotaryAxisName[];
  readonly assumedPivots: readonly RotaryAxisName[];
  private readonly joints: readonly Joint[];
  private readonly swivels: readonly Swivel[];
  private readonly datum: Vec3;
  private readonly hasDatum: boolean;

  /** With no datum, the table's axes pass through the workpiece datum. */
  constructor(
    private readonly machine: Machine,
    datum?: Vec3,
  ) {
    this.hasDatum = datum !== undefined;
    const { table, tool } = machine.chain;
    this.datum = datum ?? ORIGIN;
    this.joints = [
      ...table.toReversed().map((joint) => jointOf(joint, (datum && joint.pivot) ?? this.datum)),
      ...tool.map((joint) => jointOf(joint, joint.pivot ?? ORIGIN)),
    ];
    this.swivels = this.joints.filter((joint) => joint.kind === 'rotary');
    this.rotaryAxes = this.swivels.map(({ axis }) => axis);
    const placed = [...(datum ? table : []), ...tool].filter(({ pivot }) => pivot);
    this.assumedPivots = this.rotaryAxes.filter(
      (name) => !placed.some(({ axis }) => axis === name),
    );
  }

  limitsOf(axis: RotaryAxisName): Pick<MachineAxis, 'min' | 'max'> {
    return this.machine.axes[axis] ?? {};
  }

  travelLeftMm(tip: Vec3, direction: Vec3, angles: Angles, mounting: Mounting): number | undefined {
    if (!this.hasDatum) return undefined;
    const toAxes = this.tipToAxes(angles, mounting);
    const [place, rates] = [transformPoint(toAxes, tip), transformDirection(toAxes, direction)];
    const lengthsMm = (['X', 'Y', 'Z'] as const).flatMap((name, index) => {
      const limit = this.machine.axes[name][rates[index] > 0 ? 'max' : 'min'];
      const isInPlay = limit !== undefined && Math.abs(rates[index]) > 1e-9;
      return isInPlay ? (limit - place[index]) / rates[index] : [];
    });
    return lengthsMm.length > 0 ? Math.min(...lengthsMm) : undefined;
  }

  placement(angles: Angles, { axis, lengthMm }: Mounting): Transform {
    const linear = { x: IDENTITY.x, y: IDENTITY.y, z: IDENTITY.z, origin: ORIGIN };
    let turned = IDENTITY;
    for (const joint of this.joints) {
      if (joint.kind === 'rotary') {
        const angleDeg = angleOf(angles, joint.axis);
        if (angleDeg !== 0) turned = carrying(turned, displacementOf(joint, angleDeg));
      } else if (joint.axis === 'X') linear.x = transformDirection(turned, joint.direction);
      else if (joint.axis === 'Y') linear.y = transformDirection(turned, joint.direction);
      else linear.z = transformDirection(turned, joint.direction);
    }
    const toTip = scale(AXIS_DIRECTION[axis], -lengthMm);
    const slidMm = transformDirection(linear, subtract(this.datum, toTip));
    linear.origin = subtract(add(transformPoint(turned, toTip), slidMm), this.datum);
    return linear;
  }

  orientation(angles: Angles): Transform {
    return turnOf(this.swivels, angles);
  }

  /** From the tip to the spindle, in the coordinates of the blank. */
  toolDirection(angles: Angles, axis: AxisName): Vec3 {
    return transformDirection(this.orientation(angles), AXIS_DIRECTION[axis]);
  }

  /** From a tip in the coordinates of the blank to the positions of X, Y and Z. */
  tipToAxes(angles: Angles, mounting: Mounting): Transform {
    const zero = advance(this.datum, AXIS_DIRECTION[mounting.axis], mounting.lengthMm);
    const { x, y, z, origin } = invert(this.placement(angles, mounting));
    return { x, y, z, origin: add(origin, zero) };
  }

  /** For each link, from where its parts are with all axes at 0 to the coordinates of the blank. */
  linkPoses([X, Y, Z]: Vec3, angles: Angles): Map<Link, Transform> {
    const positions = { X, Y, Z, ...angles };
    const tableJoints = this.machine.chain.table.length;
    const poses = new Map<Link, Transform>();
    let pose = translation(scale(this.datum, -1));
    this.joints.forEach((joint, index) => {
      if (index === tableJoints) poses.set('bed', pose);
      if (index < tableJoints) poses.set(joint.axis, pose);
      pose = compose(pose, displacementOf(joint, positions[joint.axis]));
      if (index >= tableJoints) poses.set(joint.axis, pose);
    });
    return poses.has('bed') ? poses : poses.set('bed', pose);
  }

  solve(direction: Vec3, axis: AxisName, from: Angles, using = this.rotaryAxes): Angles[] {
    const turning = this.swivels.filter((swivel) => using.includes(swivel.axis)).slice(-2);
    // With those two at 0, the others fix where their axes and the tool point.
    const others = this.swivels.filter((swivel) => !turning.includes(swivel));
    const axes = turning.map((swivel) => {
      const place = this.swivels.indexOf(swivel);
      const outer = others.filter((other) => this.swivels.indexOf(other) < place);
      return transformDirection(turnOf(outer, from), swivel.direction);
    });
    const atRest = transformDirection(turnOf(others, from), AXIS_DIRECTION[axis]);
    const solutions: Angles[] = [];
    for (const turns of aim(axes, atRest, normalize(direction))) {
      const to = this.anglesAfter(turns, turning, from);
      if (to) solutions.push(to);
    }
    // There are two at most.
    const isSecondNearer =
      solutions.length === 2 && travelDeg(from, solutions[1]) < travelDeg(from, solutions[0]);
    return isSecondNearer ? solutions.reverse() : solutions;
  }

  /** Undefined where the limits forbid it. */
  private anglesAfter(
    turns: readonly Turn[],
    turning: readonly Swivel[],
    from: Angles,
  ): Angles | undefined {
    const to = { A: from.A, B: from.B, C: from.C };
    for (let index = 0; index < turning.length; index++) {
      const turn = turns[index];
      if (turn === 'free') continue;
      const { axis } = turning[index];
      const angleDeg = nearestWithin(turn, angleOf(from, axis), this.machine.axes[axis]);
      if (angleDeg === undefined) return undefined;
      to[axis] = angleDeg;
    }
    return to;
  }
}

/** As `angles[axis]`, which V8 looks up slowly once the key varies. */
const angleOf = ({ A, B, C }: Angles, axis: RotaryAxisName): number =>
  axis === 'A' ? A : axis === 'B' ? B : C;

const travelDeg = (from: Angles, to: Angles): number =>
  Math.abs(to.A - from.A) + Math.abs(to.B - from.B) + Math.abs(to.C - from.C);

const carrying = (outer: Transform, inner: Transform): Transform =>
  outer === IDENTITY ? inner : compose(outer, inner);

function turnOf(swivels: readonly Swivel[], angles: Angles): Transform {
  let turned = IDENTITY;
  for (const { axis, direction } of swivels) {
    const angleDeg = angleOf(angles, axis);
    if (angleDeg !== 0) turned = carrying(turned, rotation(direction, toRadians(angleDeg)));
  }
  return turned;
}

/** Of the angles that are whole turns apart, the one within the limits that is nearest. */
function nearestWithin(angle: number, near: number, limits?: MachineAxis): number | undefined {
  const fewest = Math.ceil(((limits?.min ?? -Infinity) - ON_THE_LIMIT_DEG - angle) / 360);
  const most = Math.floor(((limits?.max ?? Infinity) + ON_THE_LIMIT_DEG - angle) / 360);
  if (fewest > most) return undefined;
  return angle + 360 * Math.min(most, Math.max(fewest, Math.round((near - angle) / 360)));
}
