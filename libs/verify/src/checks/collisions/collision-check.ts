import type { Finding } from '@proveout/contracts';
import {
  closestApproach,
  standing,
  TOUCH_MM,
  type Course,
  type Gap,
  type Vec3,
} from '@proveout/geometry';
import { lengthOfMove, type Angles, type Motion, type Tool } from '@proveout/moves';
import { barStateOf, type BarState } from '../../cutting/oriented-bar';
import type { Cuttable } from '../../cutting/workpiece';
import type { Fault } from '../../report/finding-log';
import type { Rig } from '../../rig';
import type { Conditions, MoveCheck, Sighting } from '../check';
import { Encounter, type Gauge } from './encounter';
import { Pairing, type Pair } from './pairs';
import { Passage, Snapshot } from './passage';
import { SlideScreen } from './slide-screen';
import { StockSkin } from './stock-skin';
import { swivelSuspects } from './swivel-screen';

const SHORT_MOVE_MM = 5;
const MOST_ROOM_MM = 25;

/** What holds while one tool is in the spindle. */
interface Tooling {
  readonly tool: Tool;
  readonly bar: BarState;
  readonly pairs: readonly Pair[];
  stance?: { readonly angles: Angles; readonly screen: SlideScreen };
}

/** Boxes rule out most pairs on most moves; the rest are swept exactly. */
export class CollisionCheck implements MoveCheck {
  private readonly pairing: Pairing;
  private readonly nearMissMm: number;
  private readonly marginMm: number;
  private readonly skin = new StockSkin();
  private readonly encounters = new Map<string, Encounter>();
  private tooling?: Tooling;

  constructor(private readonly rig: Rig) {
    this.pairing = new Pairing(rig);
    this.nearMissMm = rig.setup.nearMissMm ?? rig.machine.nearMissMm;
    this.marginMm = this.nearMissMm + TOUCH_MM;
  }

  inspect(
    move: Motion,
    conditions: Conditions,
    stockNow: () => Cuttable | undefined,
  ): Sighting[] | undefined {
    const suspects = this.suspects(move, conditions);
    if (!suspects?.length) return undefined;
    const passage = new Passage(this.rig, move, conditions);
    return suspects.flatMap((pair) => {
      const gauge = pair.obstacle.kind === 'stock' ? this.stockGauge(stockNow) : rigidGauge;
      const sighting = this.encounterOf(pair).inspect(pair, passage, gauge);
      if (!sighting) this.measureRoom(pair, passage, gauge);
      return sighting ?? [];
    });
  }

  retracts(finding: Finding): boolean {
    return [...this.encounters.values()].some((encounter) => encounter.retracts(finding));
  }

  finish(findings: readonly Finding[]): Fault[] {
    for (const encounter of this.encounters.values()) encounter.amend(findings);
    return [];
  }

  private suspects(move: Motion, conditions: Conditions): readonly Pair[] | undefined {
    const { tool, angles } = conditions;
    const bar = barStateOf(move);
    if (this.tooling?.tool !== tool || this.tooling.bar !== bar) {
      this.tooling = { tool, bar, pairs: this.pairing.pairsFor(conditions, bar) };
    }
    const { tooling, rig, marginMm } = this;
    if (move.kind === 'rotary') {
      const start = new Snapshot(rig, conditions, move.from, move.fromAngles);
      const end = new Snapshot(rig, conditions, move.to, move.toAngles);
      return swivelSuspects(tooling.pairs, move, [start, end], marginMm);
    }
    if (tooling.stance?.angles !== angles) {
      const snapshotAt = (tip: Vec3): Snapshot => new Snapshot(rig, conditions, tip, angles);
      tooling.stance = { angles, screen: new SlideScreen(tooling.pairs, snapshotAt, marginMm) };
    }
    return tooling.stance.screen.suspects(move);
  }

  /** After one short move come many, and one distance clears them all. */
  private measureRoom(pair: Pair, passage: Passage, gauge: Gauge): void {
    const { move } = passage;
    if (move.kind === 'rotary' || lengthOfMove(move) > SHORT_MOVE_MM) return;
    const [withinMm, enoughMm] = [this.marginMm + MOST_ROOM_MM, this.marginMm + lengthOfMove(move)];
    const near = gauge(standing(passage.courseOf(pair), 1), withinMm, {
      enoughMm,
      mayBeStale: true,
    });
    const gapMm = near?.result.distanceMm ?? withinMm;
    if (gapMm <= enoughMm) return;
    const radiusMm = gapMm - this.marginMm - TOUCH_MM;
    this.tooling?.stance?.screen.allow(pair, { tip: move.to, radiusMm });
  }

  /** Things of one name, such as the boxes that make up a vice, count as one. */
  private encounterOf({ mover, obstacle }: Pair): Encounter {
    const cause = `${mover.name} / ${obstacle.name}`;
    const encounter = this.encounters.get(cause) ?? new Encounter(cause, this.nearMissMm);
    this.encounters.set(cause, encounter);
    return encounter;
  }

  /** Only a first sighting is worth a new mesh. */
  private stockGauge(stockNow: () => Cuttable | undefined): Gauge {
    return (course, withinMm, { enoughMm, mayBeStale }) => {
      const query = (each: Course): Gap | undefined => closestApproach(each, withinMm, enoughMm);
      return this.skin.ask(course, query, mayBeStale ? undefined : stockNow);
    };
  }
}

const rigidGauge: Gauge = (course, withinMm, { enoughMm }) => {
  const result = closestApproach(course, withinMm, enoughMm);
  return result && { course, result };
};
