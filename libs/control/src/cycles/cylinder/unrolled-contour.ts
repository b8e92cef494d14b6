import { toRadians } from '@proveout/geometry';
import { INCREMENTAL, isIncremental, type Block, type Coordinates } from '@proveout/klartext';
import { ROTARY_AXES, type RotaryAxisName } from '@proveout/moves';
import { MAIN_AXES } from '../../blocks/coordinates';
import { namedAxes } from '../../blocks/parallel-axes';
import { unsupported } from '../../fault';
import { indexOfLabel } from '../../flow/labels';
import { coordinateSystemOf } from '../../frame/coordinate-system';
import type { Element } from '../../motion/element';
import { contourPipelineWithLeads } from '../../motion/pipeline';
import { lift } from '../../motion/plane';
import { readContours } from '../../motion/read-contour';
import type { Run } from '../../run';
import type { Steps } from '../../steps';
import { MM_PER_UNIT } from '../../units';
import { checkMemory, contourLabels, subcontourOf, type Subcontour } from '../contour/subcontours';
import type { CycleTool } from '../cycle-tool';
import { cylinderOn, type Cylinder } from './cylinder';
import { IN_DEGREES, type CylinderValues } from './parameters';

/** The first contour of cycle 14, on the unrolled surface and in working coordinates. */
export interface UnrolledContour extends Subcontour {
  readonly cylinder: Cylinder;
  /** As programmed, with APPR and DEP. */
  readonly elements: readonly Element[];
}

export function* readUnrolled(values: CylinderValues, tool: CycleTool): Steps<UnrolledContour> {
  const { run } = tool;
  const [label] = contourLabels(tool);
  const index = indexOfLabel(run.cursor.frame.program, label);
  const start = firstPoint(index, run);
  if (!start) throw tool.refusal(`LBL ${label} holds no contour.`);
  const cylinder = cylinderOn(rotaryAxisOf(start, tool), values, tool);
  const words = [cylinder.axis, MAIN_AXES[cylinder.along]] as const;
  if (words.some((word) => start[word] === undefined || isIncremental(start, word))) {
    throw tool.refusal(
      `the first block of LBL ${label} must give both ${words.join(' and ')}, absolutely.`,
    );
  }
  checkTransformations(cylinder, run);

  const { unroll } = run;
  const convert = (point: Coordinates): Coordinates => unrolled(point, cylinder, values, tool);
  run.unroll = (block) => withPoint(block, convert);
  let elements: Element[];
  try {
    [elements] = yield* readContours(run, [index], contourPipelineWithLeads);
  } finally {
    run.unroll = unroll;
  }
  const proper = elements.filter(({ lead }) => lead?.way !== 'departure');
  const contour = subcontourOf(label, proper, run.path.modes.plane);
  if (contour.chain.length === 0) throw tool.refusal(`LBL ${label} holds no contour.`);
  checkMemory([contour], tool);
  return { ...contour, cylinder, elements };
}

const hasTarget = (block: Block): block is Extract<Block, { target: Coordinates }> =>
  'target' in block && typeof block.target === 'object' && 'incremental' in block.target;

function withPoint(block: Block, convert: (point: Coordinates) => Coordinates): Block {
  if (block.kind === 'circle-centre') return { ...block, centre: convert(block.centre) };
  return hasTarget(block) ? { ...block, target: convert(block.target) } : block;
}

/** The first position in the text of a subprogram. It tells which table the cylinder is on. */
function firstPoint(labelIndex: number, { cursor }: Run): Coordinates | undefined {
  const { program } = cursor.frame;
  for (let index = labelIndex; index < program.blockCount; index++) {
    const block = program.block(index);
    if (hasTarget(block)) return block.target;
    if (block.kind === 'label' && block.label === 0) return undefined;
    if (block.kind === 'call-label')
      throw unsupported('a cylinder contour that starts in a CALL LBL');
  }
  return undefined;
}

function rotaryAxisOf(start: Coordinates, tool: CycleTool): RotaryAxisName {
  const axis = ROTARY_AXES.find((each) => start[each] !== undefined);
  if (axis) return axis;
  const isOld = ['tnc426', 'tnc430'].includes(tool.run.job.control);
  // Later controls take X and Y for the unrolled surface, whatever the machine's axes are.
  if (!isOld && start.X !== undefined && start.Y !== undefined) {
    throw unsupported('a cylinder contour in X and Y');
  }
  throw tool.refusal('the first block of the contour names no rotary axis. Give A, B or C.');
}

/** The manuals do not say what these do to the unrolled surface. */
function checkTransformations({ axis, across }: Cylinder, run: Run): void {
  const { mirrored, rotationDeg, scaleFactor, stretch } = coordinateSystemOf(run);
  const isScaled = [scaleFactor, ...stretch.factors].some((factor) => factor !== 1);
  const isMirrored = mirrored.includes(axis) || mirrored.includes(MAIN_AXES[across]);
  if (isScaled || isMirrored || rotationDeg % 360 !== 0) {
    throw unsupported('a cylinder contour that is scaled, rotated or mirrored round the cylinder');
  }
}

/** Puts the way round the cylinder in place of the rotary word, so that any path block can run. */
function unrolled(
  point: Coordinates,
  cylinder: Cylinder,
  values: CylinderValues,
  tool: CycleTool,
): Coordinates {
  const { run } = tool;
  const { axis, along, across, around, radiusMm } = cylinder;
  const stray =
    ROTARY_AXES.find((each) => each !== axis && point[each] !== undefined) ??
    MAIN_AXES.find(
      (_, index) => index !== along && namedAxes(point).some((each) => each === index),
    );
  if (stray) {
    throw tool.refusal(
      `the contour names ${stray}. It may use only ${axis} and ${MAIN_AXES[along]}.`,
    );
  }
  checkTransformations(cylinder, run);
  const word = point[axis];
  if (word === undefined) return point;

  const { plane, transformation } = run.path.modes;
  const sign = lift(plane, around, 0)[across];
  const arcMm = (degrees: number): number => toRadians(degrees) * radiusMm;
  const writtenMm =
    values.dimensioning === IN_DEGREES ? arcMm(run.angleDeg(word)) : run.lengthMm(word);
  const isStep = isIncremental(point, axis);
  // A datum shift of the rotary axis moves the contour round, and one across the cylinder must not.
  const shiftMm =
    sign * arcMm(coordinateSystemOf(run).shift[axis] ?? 0) - transformation.origin[across];
  const name = MAIN_AXES[across];
  return {
    ...point,
    [axis]: undefined,
    [name]: (sign * writtenMm + (isStep ? 0 : shiftMm)) / MM_PER_UNIT[run.unit],
    incremental: point.incremental | (isStep ? INCREMENTAL[name] : 0),
  };
}
