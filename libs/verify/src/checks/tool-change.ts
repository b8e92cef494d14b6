import type { FindingCode } from '@proveout/contracts';
import { add, dot, length, normalize, type Vec3 } from '@proveout/geometry';
import type { JumpEvent, Motion, Origin, ToolChangeEvent } from '@proveout/moves';
import type { Cuttable } from '../cutting/workpiece';
import { describeLength, describePoint, describeTool } from '../report/wording';
import type { Rig } from '../rig';
import type { Conditions, MoveCheck, Sighting } from './check';

const PARTS = [
  ['cutter', 'rapid-into-stock'],
  ['shank', 'shank-collision'],
  ['holder', 'holder-collision'],
] as const satisfies [string, FindingCode][];

const LEAVING = 'The tool change lifts it from there. Withdraw the tool before the change.';
const ARRIVING = 'That is where the tool change leaves it. Change tools clear of the work.';
const LEANING =
  "That holds if the change lifts the leaning head along the machine's axis: withdraw with M140 first.";

/** Checks the parts of a tool change that are no moves. They cut nothing and take no time. */
export class ToolChangeCheck {
  private isArrivalDue = false;

  constructor(
    private readonly rig: Rig,
    private readonly collisions: readonly MoveCheck[],
    /** No move may wait to be cut when a check is asked for. */
    private readonly workpiece: Cuttable | undefined,
  ) {}

  leave({ liftMm, origin }: ToolChangeEvent, tip: Vec3 | undefined, old: Conditions): Sighting[] {
    this.isArrivalDue = liftMm !== undefined;
    if (!liftMm || !tip || length(liftMm) === 0) return [];
    const sightings = this.inspect(rapid(origin, tip, add(tip, liftMm)), old, LEAVING);
    if (dot(normalize(liftMm), directionOf(old)) > 1 - 1e-9) return sightings;
    return sightings.map((sighting) => ({
      ...sighting,
      severity: 'warning',
      message: `${sighting.message} ${LEANING}`,
    }));
  }

  /** A long tool may reach the work from the end of travel. Where that is a guess, so would this be. */
  arrive({ origin, to }: JumpEvent, conditions: Conditions): Sighting[] {
    const { setup, machine } = this.rig;
    const axis = ({ x: 'X', y: 'Y', z: 'Z' } as const)[conditions.tool.axis];
    const heightMm = machine.toolChangePosition?.[axis] ?? machine.axes[axis].max;
    const isKnown = this.isArrivalDue && setup.datum && heightMm !== undefined;
    this.settle();
    return isKnown ? this.inspect(rapid(origin, to, to), conditions, ARRIVING) : [];
  }

  /** The change is over, so a later jump is none of its business. */
  settle(): void {
    this.isArrivalDue = false;
  }

  private inspect(move: Motion, conditions: Conditions, advice: string): Sighting[] {
    const struck = this.collisions.flatMap(
      (check) => check.inspect(move, conditions, () => this.workpiece) ?? [],
    );
    const sightings = [...struck, ...this.inStock(move, conditions, advice)];
    return sightings.map((sighting) => ({ move, ...sighting }));
  }

  /** One cause gives one finding, so only the lowest part that touches counts. */
  private inStock(
    { from, to, origin }: Motion,
    conditions: Conditions,
    advice: string,
  ): Sighting[] {
    const { assembly, tool } = conditions;
    const axis = directionOf(conditions);
    for (const [part, code] of PARTS) {
      const solid = assembly?.[part];
      const contact = solid?.length && this.workpiece?.contactOf({ solid, axis }, from, to);
      if (!contact) continue;
      const { tip, direction, point, depthMm } = contact;
      const message = `The ${part} of ${describeTool(tool)} runs ${describeLength(depthMm)} into the stock at ${describePoint(tip)}. ${advice}`;
      const scene = { pose: { tip, direction }, contact: { point, part } };
      return [{ code, message, origin, position: tip, depthMm, restsOnStock: true, ...scene }];
    }
    return [];
  }
}

const directionOf = ({ mechanism, angles, tool }: Conditions): Vec3 =>
  mechanism.toolDirection(angles, tool.axis);

function rapid(origin: Origin, from: Vec3, to: Vec3): Motion {
  return { kind: 'line', origin, from, to, feed: 'rapid' };
}
