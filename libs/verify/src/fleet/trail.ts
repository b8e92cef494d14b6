import { dot, type Box, type Vec3 } from '@proveout/geometry';
import { boundsOfBlank, type Blank, type Motion, type Origin } from '@proveout/moves';
import type { ContactCheck } from '../checks/check';
import type { MountedTool } from '../cutting/workpiece';
import type { Rig } from '../rig';
import { Fingerprint } from './fingerprint';

/** Far more than the error of any contact. */
const MARGIN_MM = 0.1;

/**
 * Fingerprints all that the stock's answers depend on, move by move: the blank, the tools, their
 * motion against the workpiece, and the parts of them that are watched. The spindle's state and a
 * machine's rapid rate come in through the latter. Feeds do not, nor how the moves are batched, nor
 * what happens above the blank, where machines differ most: they change tools at their own heights.
 */
export class Trail {
  /** Counts the moves that came near the blank. */
  length = 0;
  private readonly print = new Fingerprint();
  private readonly bounds: Box;
  private readonly nearMissMm: number;
  private readonly kinematics: string;
  private readonly rotaryLimits: string;
  private readonly last = { tool: '', watched: '', file: '' };

  constructor(blank: Blank, { machine, mechanism, setup }: Rig) {
    this.print.addData(blank);
    this.bounds = boundsOfBlank(blank);
    this.nearMissMm = setup.nearMissMm ?? machine.nearMissMm;
    this.kinematics = JSON.stringify([machine.chain, setup.datum]);
    this.rotaryLimits = JSON.stringify(mechanism.rotaryAxes.map((at) => mechanism.limitsOf(at)));
  }

  /** Yields each move that may meet the stock, once it is part of the trail. */
  *follow(
    moves: readonly Motion[],
    tool: MountedTool,
    checks: readonly ContactCheck[],
  ): Generator<Motion> {
    const { assembly, mark } = tool;
    const reachMm = assembly.holder.length > 0 ? this.nearMissMm : 0;
    this.addIfChanged('tool', JSON.stringify([assembly, mark, reachMm]));
    const watched = JSON.stringify(checks.map(({ part, solid }) => [part, solid]));
    let { axis } = tool;
    let ceilingMm = this.topAlong(axis) + reachMm;
    for (const move of moves) {
      if (isAbove(move, axis, ceilingMm)) continue;
      this.addIfChanged('watched', watched);
      this.addOrigin(move.origin);
      this.print.addNumbers(axis);
      this.addPath(move, axis, ceilingMm);
      if (move.kind === 'rotary') {
        axis = tool.directionAt(move.toAngles);
        ceilingMm = this.topAlong(axis) + reachMm;
        // Between the ends the tip's way also depends on the tool's length.
        this.print.addNumbers(tool.pathOf(move).poseAt(0.5).tip);
      }
      this.length++;
      yield move;
    }
  }

  /** The blank's bounds prove that a tool on this way touches nothing. */
  isClear(axis: Vec3, from: Vec3, to: Vec3): boolean {
    return Math.min(dot(from, axis), dot(to, axis)) > this.topAlong(axis);
  }

  /** The ends of a way, less what is above the blank. */
  below(axis: Vec3, from: Vec3, to: Vec3): Vec3[] {
    return endsUpTo(this.topAlong(axis), axis, from, to);
  }

  /** Names the stock as it now is, and a question put to it. */
  keyOf(...question: unknown[]): string {
    return `${this.print.toString()} ${JSON.stringify(question)}`;
  }

  private addPath(move: Motion, axis: Vec3, ceilingMm: number): void {
    const { print } = this;
    const { from, to } = move;
    const ends = move.kind === 'line' ? endsUpTo(ceilingMm, axis, from, to) : [from, to];
    for (const end of ends) print.addNumbers(end);
    if (move.kind === 'arc') print.addNumbers([...move.centre, ...move.normal, move.sweepRad]);
    if (move.kind !== 'rotary') return;
    print.addData([move.path, move.fromAngles, move.toAngles, this.kinematics]);
    if (move.path === 'vector') print.addText(this.rotaryLimits);
  }

  /** A gouge is traced to the block that cut it. */
  private addOrigin({ file, line, caller }: Origin): void {
    this.addIfChanged('file', file);
    this.print.addNumber(caller ? -line : line);
    if (caller) this.addOrigin(caller);
  }

  private addIfChanged(what: keyof Trail['last'], text: string): void {
    if (this.last[what] === text) return;
    this.last[what] = text;
    this.print.addText(text);
  }

  private topAlong(axis: Vec3): number {
    const { min, max } = this.bounds;
    return axis.reduce((sum, part, at) => sum + part * (part > 0 ? max : min)[at], MARGIN_MM);
  }
}

/** No part of a tool lies below its tip. */
function isAbove(move: Motion, axis: Vec3, ceilingMm: number): boolean {
  if (move.kind === 'rotary') return false;
  if (move.kind === 'arc' && Math.abs(dot(move.normal, axis)) < 1 - 1e-12) return false;
  return Math.min(dot(move.from, axis), dot(move.to, axis)) > ceilingMm;
}

/** How high an upright way starts or ends makes no difference to what it meets. */
function endsUpTo(ceilingMm: number, axis: Vec3, from: Vec3, to: Vec3): Vec3[] {
  const isUpright = axis[2] === 1 && from[0] === to[0] && from[1] === to[1];
  return isUpright ? [from, to].map(([x, y, z]) => [x, y, Math.min(z, ceilingMm)]) : [from, to];
}
