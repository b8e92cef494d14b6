import type { Vec3 } from '@proveout/geometry';
import { HOME_ANGLES, lengthOfMove, type Angles, type Motion, type Origin } from '@proveout/moves';
import { Column } from './column';
import { ROTARY_PATHS, STEP, type Steps } from './recording';

/** Below this, a move starts where the last ended. */
const SAME_PLACE_MM = 1e-9;

/** Packs a run into columns. `Course` reads them. */
export class StepWriter {
  readonly files: string[] = [];
  /** The mount of the steps to come. */
  mount = 0;
  private readonly columns = {
    kinds: new Column(Uint8Array),
    files: new Column(Uint16Array),
    lines: new Column(Uint32Array),
    blocks: new Column(Uint32Array),
    mounts: new Column(Uint32Array),
    startS: new Column(Float64Array),
    programmedFeeds: new Column(Float32Array),
    reachedFeeds: new Column(Float32Array),
    ends: new Column(Float64Array),
    anglesAt: new Column(Uint32Array),
    detailsAt: new Column(Uint32Array),
    numbers: new Column(Float64Array),
  };
  private readonly lengths = new Column(Float32Array);
  private isPlaced = false;
  private file = 0;
  private anglesAt = 0;

  /** `tip` holds only for a program that never says where the tool is. */
  constructor(private tip: Vec3) {
    this.columns.startS.push(0);
    this.turnTo(HOME_ANGLES);
  }

  get count(): number {
    return this.lengths.length;
  }

  wait(origin: Origin): void {
    this.push(STEP.wait, origin);
  }

  jump(origin: Origin, to: Vec3, angles?: Angles): void {
    if (!this.isPlaced) this.startAt(to);
    if (angles) this.turnTo(angles);
    this.tip = to;
    this.push(STEP.jump, origin);
  }

  standsAt([x, y, z]: Vec3): boolean {
    const { tip } = this;
    const offMm = Math.abs(x - tip[0]) + Math.abs(y - tip[1]) + Math.abs(z - tip[2]);
    return this.isPlaced && offMm < SAME_PLACE_MM;
  }

  move(move: Motion): void {
    const { numbers } = this.columns;
    const detailsAt = numbers.length;
    if (move.kind === 'arc') numbers.pushAll([...move.centre, ...move.normal, move.sweepRad]);
    if (move.kind === 'rotary') {
      const { A, B, C } = move.fromAngles;
      numbers.pushAll([A, B, C, ROTARY_PATHS.indexOf(move.path)]);
      this.turnTo(move.toAngles);
    }
    this.tip = move.to;
    const feed = move.feed === 'rapid' ? Infinity : move.feed;
    const length = move.kind === 'rotary' ? move.feedLength : lengthOfMove(move);
    this.push(STEP[move.kind], move.origin, feed, length, detailsAt);
  }

  /** To be called for each step in turn, once the planner knows when it ends. */
  readonly endStepAt = (elapsedS: number): void => this.columns.startS.push(elapsedS);

  /** The steps so far. Their times are not all known yet. */
  view(): Steps {
    return this.gather('view');
  }

  finish(): Steps {
    const [startS, lengths] = [this.columns.startS.view(), this.lengths.view()];
    for (let step = 0; step < this.count; step++) {
      const durationS = startS[step + 1] - startS[step];
      this.columns.reachedFeeds.push(durationS > 0 ? (60 * lengths[step]) / durationS : 0);
    }
    return this.gather('copy');
  }

  private gather(how: 'view' | 'copy'): Steps {
    const arrays = Object.entries(this.columns).map(([name, column]) => [name, column[how]()]);
    return { ...Object.fromEntries(arrays), count: this.count } as Steps;
  }

  /** Until the program places the tool, it waits where it will first be seen. */
  private startAt(tip: Vec3): void {
    this.isPlaced = true;
    const ends = this.columns.ends.view();
    for (let at = 0; at < ends.length; at += 3) ends.set(tip, at);
  }

  private turnTo({ A, B, C }: Angles): void {
    this.anglesAt = this.columns.numbers.length;
    this.columns.numbers.pushAll([A, B, C]);
  }

  private push(kind: number, origin: Origin, feed = 0, length = 0, detailsAt = 0): void {
    const { columns, files } = this;
    if (files[this.file] !== origin.file) {
      if (!files.includes(origin.file)) files.push(origin.file);
      this.file = files.indexOf(origin.file);
    }
    columns.kinds.push(kind);
    columns.files.push(this.file);
    columns.lines.push(origin.line);
    columns.blocks.push(origin.block);
    columns.mounts.push(this.mount);
    columns.programmedFeeds.push(feed);
    columns.ends.pushAll(this.tip);
    columns.anglesAt.push(this.anglesAt);
    columns.detailsAt.push(detailsAt);
    this.lengths.push(length);
  }
}
