import { dot, type Vec3 } from '@proveout/geometry';
import type { Kernel } from './kernel';
import { piecesOf, type Piece, type PosedSolid } from './pieces';
import { NUMBERS_PER_SWEEP, type Sweeps } from './sweeps';

/** How much smaller than the tool a contact's solid is. */
export interface Shrink {
  readonly everywhereMm: number;
  readonly sidewaysMm: number;
}

/** Up to here, copying number by number is quicker than making a view to copy from. */
const FEW_SWEEPS = 8;

/** A search often ends early, so it loads few sweeps at first, and then more each time. */
const SEARCH_GROWTH = 4;

/** Hands tools and sweeps to the kernel, a batch at a time. */
export class Sweeper {
  private readonly batchSweeps: number;
  private points = new Float64Array();
  private directions = new Float64Array();
  private marks = new Uint32Array();

  constructor(
    private readonly kernel: Kernel,
    private readonly cutBatch: (count: number) => void,
  ) {
    this.batchSweeps = kernel.BATCH_SWEEPS.value;
  }

  /** Helper threads may still be at the last batch when this returns. */
  cut({ solid, axis }: PosedSolid, sweeps: Sweeps, start: number, end: number): void {
    this.kernel.finishCutting();
    this.loadAxis(axis);
    this.kernel.setShrink(0, 0);
    for (let first = start; first < end; first += this.batchSweeps) {
      this.kernel.finishCutting();
      const count = this.loadBatch(sweeps, first, end);
      for (const piece of piecesOf(solid)) {
        this.kernel.finishCutting();
        this.loadPiece(piece);
        this.cutBatch(count);
      }
    }
  }

  /** The first sweep on which the shrunk tool meets material. */
  firstTouch(
    { solid, axis }: PosedSolid,
    shrink: Shrink,
    sweeps: Sweeps,
    start: number,
    end: number,
  ): number | undefined {
    this.kernel.finishCutting();
    this.loadAxis(axis);
    this.kernel.setShrink(shrink.everywhereMm, shrink.sidewaysMm);
    for (let first = start, count = 1; first < end; first += count) {
      count = this.loadBatch(sweeps, first, Math.min(end, first + count * SEARCH_GROWTH));
      let clear = count;
      for (const piece of piecesOf(solid)) {
        this.loadPiece(piece);
        clear = this.kernel.firstTouch(clear);
      }
      if (clear < count) return first + clear;
    }
    return undefined;
  }

  /** A point of the material that was last touched. */
  touchPoint(): Vec3 {
    const [x, y, z] = new Float64Array(this.kernel.memory.buffer, this.kernel.touchPoint.value, 3);
    return [x, y, z];
  }

  private loadAxis(axis: Vec3): void {
    if (!(Math.abs(dot(axis, axis) - 1) < 1e-6)) {
      throw new RangeError(`A tool's axis must be a unit vector, not ${axis.join(' ')}.`);
    }
    this.kernel.setToolAxis(axis[0], axis[1], axis[2]);
  }

  private loadPiece({ band, topMm }: Piece): void {
    const { kernel } = this;
    kernel.setHeights(band.bottomMm, band.topMm, topMm);
    if (band.kind === 'cone') kernel.setCone(band.bottomRadiusMm, band.topRadiusMm);
    else kernel.setTorus(band.centreMm, band.ringRadiusMm, band.tubeRadiusMm);
  }

  private loadBatch(sweeps: Sweeps, first: number, end: number): number {
    // Growing the memory empties every view of it.
    if (this.marks.length === 0) this.viewMemory();
    const count = Math.min(end - first, this.batchSweeps);
    const [from, numbers] = [first * NUMBERS_PER_SWEEP, count * NUMBERS_PER_SWEEP];
    this.kernel.setDirected(sweeps.isDirected);
    if (sweeps.isDirected) this.directions.set(sweeps.directions.subarray(from, from + numbers));
    if (count > FEW_SWEEPS) {
      this.points.set(sweeps.points.subarray(from, from + numbers));
      this.marks.set(sweeps.marks.subarray(first, first + count));
    } else {
      for (let at = 0; at < numbers; at++) this.points[at] = sweeps.points[from + at];
      for (let at = 0; at < count; at++) this.marks[at] = sweeps.marks[first + at];
    }
    return count;
  }

  private viewMemory(): void {
    const { memory, sweepPoints, sweepDirections, sweepMarks } = this.kernel;
    const numbers = this.batchSweeps * NUMBERS_PER_SWEEP;
    this.points = new Float64Array(memory.buffer, sweepPoints.value, numbers);
    this.directions = new Float64Array(memory.buffer, sweepDirections.value, numbers);
    this.marks = new Uint32Array(memory.buffer, sweepMarks.value, this.batchSweeps);
  }
}
