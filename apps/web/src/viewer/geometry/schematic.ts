import type { ChainJoint } from '@proveout/contracts';
import {
  advance,
  AXIS_DIRECTION,
  boxCentre,
  boxSize,
  meshOfBox,
  normalize,
  placeMesh,
  subtract,
  translation,
  type Box,
  type Mesh,
  type Vec3,
} from '@proveout/geometry';
import type { Link, Machine } from '@proveout/machine';
import { revolve } from './shapes';

/** Like a profile's body, it is given with all axes at 0. */
export interface LinkBody {
  readonly name: string;
  readonly on: Link;
  readonly mesh: Mesh;
}

/** The line that an axis slides along or turns about, pointing its positive way. */
export interface AxisLine {
  readonly axis: ChainJoint['axis'];
  readonly on: Link;
  readonly from: Vec3;
  readonly to: Vec3;
}

export interface Schematic {
  readonly bodies: LinkBody[];
  /** Where the spindle nose can go. Absent unless X, Y and Z all have both limits. */
  readonly envelope?: LinkBody;
  readonly lines: AxisLine[];
  /** The middle of the table, through which rotary axes with no pivot pass. */
  readonly datum: Vec3;
}

const SLIDES = ['X', 'Y', 'Z'] as const;
const ASSUMED_TRAVEL_MM = 1000;
const { x, y, z } = AXIS_DIRECTION;
const OWN_DIRECTION = { X: x, Y: y, Z: z, A: x, B: y, C: z };

const isSlide = ({ axis }: ChainJoint): boolean => SLIDES.some((slide) => slide === axis);

/** A table and a spindle in proportion to the travel, for a machine that gives no bodies. */
export function schematicOf({ axes, chain }: Machine): Schematic {
  const travel = travelOf(axes);
  const [widthMm, depthMm] = boxSize(travel);
  const unitMm = Math.max(...boxSize(travel)) / 20;
  const [middleX, middleY] = boxCentre(travel);
  const tableAxis = chain.table.findLast((joint) => !isSlide(joint));
  const datum = tableAxis?.pivot ?? [middleX, middleY, travel.min[2] - 2 * unitMm];
  const table = tableAxis
    ? roundTable(Math.min(widthMm, depthMm) / 2.5, unitMm)
    : meshOfBox({ min: [-widthMm / 2, -depthMm / 2, -unitMm], max: [widthMm / 2, depthMm / 2, 0] });
  const carrier = (joints: ChainJoint[]): Link => joints.at(-1)?.axis ?? 'bed';
  const bodies = [
    { name: 'table', on: carrier(chain.table), mesh: placeMesh(table, translation(datum)) },
    { name: 'spindle', on: carrier(chain.tool), mesh: spindle(unitMm) },
  ];
  if (tableAxis) {
    // A disc alone would not be seen to turn.
    const key = meshOfBox({ min: [unitMm, -unitMm / 2, 0], max: [4 * unitMm, unitMm / 2, unitMm] });
    bodies.push({ ...bodies[0], name: 'key', mesh: placeMesh(key, translation(datum)) });
  }
  const lineOf = (joint: ChainJoint, slideFrom: Vec3, pivot: Vec3, on: Link): AxisLine => {
    const direction = normalize(joint.direction ?? OWN_DIRECTION[joint.axis]);
    const [middle, backMm, onMm] = isSlide(joint)
      ? [slideFrom, 0, 6 * unitMm]
      : [joint.pivot ?? pivot, 5 * unitMm, 9 * unitMm];
    const [from, to] = [advance(middle, direction, -backMm), advance(middle, direction, onMm)];
    return { axis: joint.axis, on: isSlide(joint) ? on : joint.axis, from, to };
  };
  const slidingTable = carrier(chain.table.filter(isSlide));
  const corner = subtract(travel.min, [0, 0, 2 * unitMm]);
  const lines = [
    ...chain.table.map((joint) => lineOf(joint, corner, datum, slidingTable)),
    ...chain.tool.map((joint) => lineOf(joint, corner, [0, 0, 0], slidingTable)),
  ];
  const isLimited = SLIDES.every((it) => axes[it].min !== undefined && axes[it].max !== undefined);
  const envelope = { name: 'travel', on: slidingTable, mesh: meshOfBox(travel) };
  return { bodies, lines, datum, envelope: isLimited ? envelope : undefined };
}

function travelOf(axes: Machine['axes']): Box {
  const [[minX, maxX], [minY, maxY], [minZ, maxZ]] = SLIDES.map((name) => {
    const { min, max } = axes[name];
    const from = min ?? (max ?? ASSUMED_TRAVEL_MM / 2) - ASSUMED_TRAVEL_MM;
    return [from, max ?? from + ASSUMED_TRAVEL_MM];
  });
  return { min: [minX, minY, minZ], max: [maxX, maxY, maxZ] };
}

const turned = (side: [heightMm: number, radiusMm: number][]): Mesh =>
  revolve([[side[0][0], 0], ...side, [side[side.length - 1][0], 0]], 'z');

const roundTable = (radiusMm: number, thicknessMm: number): Mesh =>
  turned([
    [-thicknessMm, radiusMm],
    [0, radiusMm],
  ]);

const spindle = (unitMm: number): Mesh =>
  turned([
    [0, 0.8 * unitMm],
    [unitMm, 1.2 * unitMm],
    [unitMm, 1.7 * unitMm],
    [6 * unitMm, 1.7 * unitMm],
  ]);
