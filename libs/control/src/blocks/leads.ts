import {
  invert,
  normalize2,
  tangentAt,
  toRadians,
  transformDirection,
  transformPoint,
  type Curve,
  type Vec3,
} from '@proveout/geometry';
import type { ApproachOrDeparture } from '@proveout/klartext';
import { CONTROLS } from '../control-models';
import { ControlError, shown, UnknownState, unsupported } from '../fault';
import { areaScale, curveOfLead, type Lead, type LeadForm } from '../motion/contour/lead';
import { NO_AXES } from '../motion/path';
import { flatten, lift } from '../motion/plane';
import { extentIn, jump, line } from '../motion/shape';
import type { Run } from '../run';
import { reportRotaryWords } from './coordinates';
import { cartesianDestination, polarDestination, travel, type Destination } from './destination';
import { usableFeed } from './feed';
import { endCompensationFor, takeMotionWords } from './motion-words';

const MIRRORED = { left: 'right', right: 'left', centre: 'centre' } as const;

export function runApproach(block: ApproachOrDeparture, run: Run): void {
  const { path } = run;
  const lead = leadOf(block, run);
  const end = destinationOf(block, run);
  const compensation =
    block.compensation ?? ({ left: 'RL', right: 'RR', centre: undefined } as const)[path.side];
  if (path.side !== 'centre') endCompensationFor('APPR', run);
  const lastFeed = path.wasRapid ? 'rapid' : path.feedMmPerMin;
  const feed = usableFeed(takeMotionWords({ ...block, compensation }, 'line', run), run);
  const keepsOwnFeed = lead.form === 'LCT' && feedsWholeApproach(lastFeed === 'rapid', run);
  const auxiliaryFeed = keepsOwnFeed ? feed : usableFeed(lastFeed, run);
  reportRotaryWords(block.target, run);
  travel(line(path.position, end.to), feed, end, run, { ...lead, auxiliaryFeed });
}

/** From the iTNC 530 on, the feed of APPR LCT holds for its straight line too. */
function feedsWholeApproach(followsRapid: boolean, run: Run): boolean {
  const { control } = run.job;
  if (control !== 'any') return CONTROLS[control].generation >= CONTROLS.itnc530.generation;
  if (followsRapid) {
    run.assume(
      'APPR LCT after FMAX runs at its own feed, as from the iTNC 530 on. A TNC 426 or 430 may start it at rapid.',
    );
  }
  return followsRapid;
}

export function runDeparture(block: ApproachOrDeparture, run: Run): void {
  const { path } = run;
  const lead = leadOf(block, run);
  const contour = lastContourElement(run);
  let end: Destination | undefined;
  if (lead.form === 'LCT') end = destinationOf(block, run);
  else if (contour) end = { to: endOfDeparture(lead, contour, run), given: NO_AXES };
  const feed = takeMotionWords({ ...block, compensation: 'R0' }, 'line', run);
  reportRotaryWords(block.target, run);
  if (!end) return path.markAxes([path.modes.plane.u, path.modes.plane.v], 'lost');
  travel((contour ? line : jump)(path.position, end.to), usableFeed(feed, run), end, run, lead);
}

const destinationOf = ({ polar, target }: ApproachOrDeparture, run: Run): Destination =>
  (polar ? polarDestination : cartesianDestination)(target, run);

function leadOf(block: ApproachOrDeparture, run: Run): Lead {
  if (run.blockModes.machineOrigin) throw unsupported('M91 or M92 in APPR or DEP');
  const ramps = block.form === 'LCT' && run.job.control === 'tnc640';
  return { ...formOf(block, run), way: block.kind, ramps };
}

function formOf(block: ApproachOrDeparture, run: Run): LeadForm {
  const { form } = block;
  const sizeMm = run.lengthMm(block.length ?? block.radius ?? 0);
  if (sizeMm < 0 && (form === 'LN' || form === 'LCT')) {
    const message = `${form === 'LN' ? 'LEN' : 'R'} of ${form} is negative. The manual wants it positive.`;
    run.report({ code: 'control-may-refuse', message, cause: message });
  }
  if (form === 'LCT') return { form, radiusMm: Math.abs(sizeMm) };
  if (form !== 'CT') return { form, lengthMm: sizeMm };
  const angleDeg = run.angleDeg(block.centreAngleDeg ?? 0);
  if (angleDeg >= 0 && angleDeg <= 360)
    return { form, radiusMm: sizeMm, sweepRad: toRadians(angleDeg) };
  throw new ControlError(
    'contour-undefined',
    `CCA is ${shown(angleDeg)}°. Give it from 0° to 360°.`,
  );
}

/** Undefined where an earlier finding left it unknown. */
function lastContourElement({ path }: Run): Curve | undefined {
  const { plane } = path.modes;
  const shape = path.lastShapeInPlane;
  if (path.certaintyIn(plane) === 'lost') return undefined;
  if (shape?.kind === 'jump' && path.certaintyIn(plane) === 'known') return undefined;
  const curve = shape && shape.kind !== 'jump' ? extentIn(plane, shape) : undefined;
  if (curve) return curve;
  const message = 'DEP has no contour element to leave. Put a move in the working plane before it.';
  throw new ControlError('contour-undefined', message);
}

/** The tool's radius is not scaled, so the way is worked out in working coordinates. */
function endOfDeparture(lead: Lead, contour: Curve, { path }: Run): Vec3 {
  const { modes } = path;
  const { plane, transformation } = modes;
  const from = transformPoint(transformation, path.position);
  const heading = transformDirection(
    transformation,
    lift(plane, tangentAt(contour, contour.to), 0),
  );
  const side = areaScale(modes) < 0 ? MIRRORED[path.side] : path.side;
  const point = flatten(plane, from);
  const curve = curveOfLead(
    lead,
    { point, direction: normalize2(flatten(plane, heading)), side, modes },
    point,
  );
  if (!curve) throw new UnknownState();
  return transformPoint(invert(transformation), lift(plane, curve.to, from[plane.w]));
}
