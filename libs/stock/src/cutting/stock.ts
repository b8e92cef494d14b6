import type { Blank } from '@proveout/moves';
import { Mesher } from '../meshing/mesher';
import type { StockMesh } from '../meshing/stock-mesh';
import type { Grid, RayFamily, StockRays } from '../rays';
import { CONTACT_SHRINK, ContactGauge, type Contact } from './contact';
import type { Crew } from './crew';
import { fillBlank } from './blanks/fill-blank';
import { MEMORY_LIMIT_BYTES, fitsInMemory, gridFor, nodeCountFor } from './grid';
import { startKernel, type Kernel } from './kernel';
import type { PosedSolid } from './pieces';
import { newFamily, readFamily } from './snapshot';
import { StockLimitError } from './stock-limit-error';
import { Sweeper } from './sweeper';
import type { Sweeps } from './sweeps';

export interface StockOptions {
  readonly limitBytes?: number;
  /** Helps with large cuts. The result is the same without it. */
  readonly crew?: Crew;
}

/** What some cuts have taken. */
export interface Tally {
  /** The change in `Stock.removedMm3`, which a very small cut may even lower. */
  readonly removedMm3: number;
  /** The most that one of them took from a ray, measured square to the new face. */
  readonly depthMm: number;
}

/** The material that is left of a blank, as three families of rays with exact ends. */
export class Stock {
  static readonly nodeCountFor = nodeCountFor;
  static readonly fitsInMemory = fitsInMemory;

  private readonly blankMm3: number;

  private constructor(
    private readonly kernel: Kernel,
    private readonly sweeper: Sweeper,
    readonly grid: Grid,
    /** The blank's volume by geometry. A mesh whose shells overlap or face both ways has none. */
    readonly exactBlankMm3: number | undefined,
  ) {
    this.blankMm3 = kernel.volumeMm3();
  }

  /** @throws StockLimitError */
  static async create(
    blank: Blank,
    spacingMm: number,
    { limitBytes = MEMORY_LIMIT_BYTES, crew }: StockOptions = {},
  ): Promise<Stock> {
    const outOfMemory = (): never => {
      throw new StockLimitError(spacingMm);
    };
    if (!fitsInMemory(blank, spacingMm, limitBytes)) outOfMemory();
    const grid = gridFor(blank, spacingMm);
    const mostBytes = Math.min(limitBytes, MEMORY_LIMIT_BYTES);
    const { kernel, shared } = await startKernel(mostBytes, crew !== undefined, outOfMemory);
    kernel.setOrigin(...grid.origin);
    kernel.layOut(...grid.counts, spacingMm);
    const sweeper = new Sweeper(kernel, (count) =>
      crew && shared ? crew.cutBatch(kernel, shared, count) : kernel.cutBatch(count),
    );
    return new Stock(kernel, sweeper, grid, fillBlank(kernel, grid, blank));
  }

  /**
   * Removes all that the tool passes through. Nearly straight runs within one call are cut as one
   * move, so long batches are quicker.
   * @throws StockLimitError, which with a crew may come from the next call on the stock
   */
  cut(tool: PosedSolid, sweeps: Sweeps, start = 0, end = sweeps.count): void {
    this.sweeper.cut(tool, sweeps, start, end);
  }

  /** The first sweep that goes more than 0.01 mm into the stock as it is now. Cuts nothing. */
  firstTouch(tool: PosedSolid, sweeps: Sweeps, start = 0, end = sweeps.count): number | undefined {
    return this.sweeper.firstTouch(tool, CONTACT_SHRINK, sweeps, start, end);
  }

  /** The same, with where and how deep. */
  firstContact(
    tool: PosedSolid,
    sweeps: Sweeps,
    start = 0,
    end = sweeps.count,
  ): Contact | undefined {
    const index = this.firstTouch(tool, sweeps, start, end);
    if (index === undefined) return undefined;
    const [from, to] = sweeps.poses(index, tool.axis);
    return { index, ...new ContactGauge(this.sweeper, this.grid, tool.solid, from, to).measure() };
  }

  /** An estimate from all three families. It measures only the tiles cut since it was last asked. */
  removedMm3(): number {
    return Math.max(0, this.blankMm3 - this.kernel.volumeMm3());
  }

  /** Measures the cuts that `work` makes. Only for a stock with no crew; it cuts slower from then on. */
  tally(work: () => void): Tally {
    const { kernel } = this;
    kernel.startTally();
    work();
    return { removedMm3: kernel.talliedMm3(), depthMm: kernel.talliedDepthMm() };
  }

  /** A copy, which later cuts leave alone. */
  rays(): StockRays {
    const { kernel, grid } = this;
    const along = (axis: number): RayFamily =>
      readFamily(kernel, grid, axis, newFamily(grid, axis, kernel.countEnds(axis)));
    return { grid, families: [along(0), along(1), along(2)] };
  }

  /**
   * The surface as a closed mesh with sharp edges: see docs/meshing.md. Flat faces merge as far as
   * they have one mark, and `regroup` may rewrite the marks first.
   * @throws StockLimitError
   */
  mesh(regroup?: (marks: Uint32Array) => void): StockMesh {
    const { kernel, grid } = this;
    const mesher = new Mesher(grid);
    for (let axis = 0; axis < 3; axis++) {
      const room = mesher.roomForFamily(axis, kernel.countEnds(axis));
      readFamily(kernel, grid, axis, room);
      regroup?.(room.marks);
    }
    return mesher.finish();
  }
}
