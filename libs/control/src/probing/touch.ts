import { advance, distance, dot, subtract, type Vec3 } from '@proveout/geometry';
import { ControlError, shown, UnknownState } from '../fault';
import { coordinateSystemOf } from '../frame/coordinate-system';
import { machineParameter } from '../machine-parameters';
import { toolDirectionOf } from '../motion/modes';
import { line } from '../motion/shape';
import { q } from '../parameters/store';
import type { Run } from '../run';
import type { Steps } from '../steps';
import { MM_PER_UNIT } from '../units';

const FARTHEST_SEARCH_MM = 5000;

/** Where the last probing move was triggered, in the coordinates of the blank. */
export class LastTouch {
  /** Absent before the first, and `lost` after one that was not run. */
  place: { readonly surface: Vec3; readonly spindle: Vec3 } | 'lost' | undefined;
}

const TRIGGER_POSITION = [q(115), q(116), q(117)];

/**
 * Feeds the stylus along a unit direction of the blank until it touches, and withdraws it. Stores
 * where the spindle stood, and returns the point of the surface in programmed coordinates.
 */
export function* touch(direction: Vec3, run: Run): Steps<Vec3> {
  const { path, job } = run;
  for (const parameter of TRIGGER_POSITION) run.parameters.forget(parameter);
  run.stateOf(LastTouch).place = 'lost';
  // The stock must have seen every move so far.
  path.endContour();
  yield* run.drain();
  const start = path.position;
  const tip = firstTouch(path.tip, direction, run);
  path.add(line(start, path.pointFor(tip)), machineParameter(job, 6120));
  path.add(line(path.position, start), 'rapid');
  run.assume('The touch probe measures the simulated stock. The real part may give other values.');

  const alongStylus = toolDirectionOf(path.modes);
  const { lengthMm = 0, geometry } = run.tools.mounted?.tool ?? {};
  const spindle = advance(tip, alongStylus, lengthMm);
  const fromPreset = subtract(spindle, coordinateSystemOf(run).presetMm);
  TRIGGER_POSITION.forEach((parameter, axis) =>
    run.parameters.set(parameter, fromPreset[axis] / MM_PER_UNIT[run.unit]),
  );
  const sideways = advance(direction, alongStylus, -dot(direction, alongStylus));
  const surface = advance(tip, sideways, geometry?.radius ?? 0);
  run.stateOf(LastTouch).place = { surface, spindle };
  return path.pointFor(surface);
}

function firstTouch(from: Vec3, direction: Vec3, run: Run): Vec3 {
  if (!run.tools.mounted?.tool.geometry) {
    const message = 'Nothing gives the size of the stylus. Call it as a tool that has a radius.';
    throw new ControlError('tool-unknown', message, { cause: 'stylus' });
  }
  run.budget.spendRepeat();
  const tip = run.job.host.probe?.(from, advance(from, direction, FARTHEST_SEARCH_MM));
  // The report already says why the stock is not known.
  if (tip === undefined || tip === 'unknown') throw new UnknownState();
  if (tip === 'no-contact') {
    const message =
      'The stylus meets no stock in this direction. Unless it is meant to touch something that ' +
      'is not simulated, correct its position or direction.';
    throw new ControlError('probe-missed', message);
  }
  const reachMm = machineParameter(run.job, 6130);
  if (distance(from, tip) <= reachMm) return tip;
  const message =
    `The surface is ${shown(distance(from, tip))} mm away, and the probe searches ` +
    `${shown(reachMm)} mm (MP6130). Start nearer to it.`;
  throw new ControlError('probe-out-of-reach', message);
}
