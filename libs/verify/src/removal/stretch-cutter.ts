import { distance, toRadians } from '@proveout/geometry';
import { lengthOfMove, ROTARY_AXES, type Motion, type RotaryMove } from '@proveout/moves';
import { barIn, barStateOf } from '../cutting/oriented-bar';
import { partOfMove } from '../cutting/part-of-move';
import type { MountedTool, Workpiece } from '../cutting/workpiece';
import type { ToolAccount } from '../report/tool-ledger';
import type { Stretch } from './stretch';

/** Over fewer cells, the volume tells more of the grid than of the cut. */
const CELLS_IN_A_STRETCH = 4;
const USUAL_PIECES = 32;
const MOST_PIECES = 1024;
const MOST_GATHERED_MOVES = 1024;

/** A pass over the same path with other chords shaves up to this much. */
const LEAST_BITE_MM = 0.004;

const SAMPLE_RAD = toRadians(5);

export interface Cutter {
  readonly account: ToolAccount;
  readonly mounted: MountedTool;
  readonly radiusMm: number;
  readonly rpm?: number;
}

const isTapping = (move: Motion): boolean =>
  move.kind !== 'rotary' && move.threadPitchMm !== undefined;

const areAlike = (one: Motion, other: Motion): boolean =>
  (one.feed === 'rapid') === (other.feed === 'rapid') &&
  isTapping(one) === isTapping(other) &&
  barStateOf(one) === barStateOf(other);

/** Cuts the moves between two halts in program order, a stretch at a time, and measures each stretch. */
export class StretchCutter {
  private readonly leastMm: number;
  private mounted: MountedTool;
  private gathered: Motion[] = [];
  private gatheredMm = 0;
  private nominalS = 0;
  private wasCutting = false;

  constructor(
    private readonly workpiece: Workpiece,
    private readonly cutter: Cutter,
  ) {
    this.leastMm = CELLS_IN_A_STRETCH * workpiece.resolutionMm;
    this.mounted = cutter.mounted;
  }

  /** How far the flutes go through the stock. */
  lengthOf(move: Motion): number {
    return move.kind === 'rotary' ? this.rotaryLengthMm(move) : lengthOfMove(move);
  }

  isLong(lengthMm: number): boolean {
    return lengthMm >= this.leastMm;
  }

  /** Whether what is gathered must be cut before this short move joins. */
  endsBefore(move: Motion): boolean {
    const { gathered } = this;
    if (gathered.length === 0) return false;
    const isFull = this.isLong(this.gatheredMm) || gathered.length === MOST_GATHERED_MOVES;
    return isFull || !areAlike(gathered[0], move);
  }

  gather(move: Motion, lengthMm: number): void {
    this.gathered.push(move);
    this.gatheredMm += lengthMm;
    this.nominalS += nominalTimeS(move, lengthMm);
  }

  cutGathered(): Stretch | undefined {
    const { gathered, gatheredMm, nominalS } = this;
    if (gathered.length === 0) return undefined;
    this.gathered = [];
    this.gatheredMm = this.nominalS = 0;
    return this.cut(gathered, gatheredMm, nominalS, false);
  }

  /** The pieces are equally long. */
  cutInPieces(move: Motion, lengthMm: number): Stretch[] {
    const coarseMm = Math.min(lengthMm / USUAL_PIECES, this.cutter.radiusMm / 2);
    const count = Math.min(Math.floor(lengthMm / Math.max(this.leastMm, coarseMm)), MOST_PIECES);
    const nominalS = nominalTimeS(move, lengthMm) / count;
    const pieces: Stretch[] = [];
    for (let at = 0; at < count; at++) {
      const piece = partOfMove(move, at / count, (at + 1) / count, this.mounted.pathOf);
      pieces.push(this.cut([piece], lengthMm / count, nominalS, true));
    }
    return pieces;
  }

  private cut(moves: Motion[], lengthMm: number, nominalS: number, isPiece: boolean): Stretch {
    const { mounted, cutter } = this;
    const [first, last] = [moves[0], moves[moves.length - 1]];
    const tool = barIn(barStateOf(first), mounted, cutter.account.tool);
    const { removedMm3, depthMm } = this.workpiece.measureCut(moves, tool);
    let feed: number | undefined;
    for (const move of moves) if (move.feed !== 'rapid') feed = Math.max(feed ?? 0, move.feed);
    const turn = moves.findLast((move) => move.kind === 'rotary');
    if (turn) this.mounted = { ...mounted, axis: mounted.directionAt(turn.toAngles) };

    const fullness = lengthMm / this.leastMm;
    // What is too short to be sure of meeting a ray carries on as the path before it.
    const isCutting = depthMm > LEAST_BITE_MM || (fullness < 1 && this.wasCutting);
    this.wasCutting = isCutting && feed !== undefined;
    return {
      account: cutter.account,
      first: first.origin,
      last: last.origin,
      isPiece,
      to: last.to,
      feed,
      rpm: isTapping(first) ? undefined : cutter.rpm,
      fullness,
      removedMm3,
      // A tap cannot leave its thread any faster than it went in.
      isAir: !isCutting && !isTapping(first),
      nominalS,
    };
  }

  /** The tip's way, and the swing of a point one diameter above it. */
  private rotaryLengthMm(move: RotaryMove): number {
    const { fromAngles, toAngles } = move;
    const turnRad = toRadians(
      ROTARY_AXES.reduce((sum, axis) => sum + Math.abs(toAngles[axis] - fromAngles[axis]), 0),
    );
    const swingMm = turnRad * 2 * this.cutter.radiusMm;
    if (move.path !== 'axes' || turnRad < SAMPLE_RAD) {
      return Math.max(distance(move.from, move.to), swingMm);
    }
    const path = this.mounted.pathOf(move);
    const samples = Math.min(Math.ceil(turnRad / SAMPLE_RAD), MOST_PIECES);
    let [tipMm, tip] = [0, move.from];
    for (let sample = 1; sample <= samples; sample++) {
      const next = path.poseAt(sample / samples).tip;
      tipMm += distance(tip, next);
      tip = next;
    }
    return Math.max(tipMm, swingMm);
  }
}

function nominalTimeS(move: Motion, lengthMm: number): number {
  if (move.feed === 'rapid' || move.feed <= 0) return 0;
  return (60 * (move.kind === 'rotary' ? move.feedLength : lengthMm)) / move.feed;
}
