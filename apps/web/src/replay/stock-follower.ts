import type { FaceCut, Grain, Moment } from '@proveout/verify';
import type { Playhead, Point } from './types';
import type { Engine } from './worker';

export type Cutter = Pick<Engine, 'stockAt' | 'blockAt' | 'interrupt'>;

type StockState = Partial<Pick<Playhead, 'stock' | 'isCutting' | 'stockFault'>>;

/** How long the playhead must rest before the stock is refined. */
const REST_MS = 200;

/** Where the fine grid is as quick as this, a coarse picture first would only flicker. */
const QUICK_MS = 250;

/** Keeps the stock at the playhead, with one request under way at a time. */
export class StockFollower {
  private wanted?: { readonly moment: Moment; readonly grain: Grain };
  private running?: Grain;
  private work = Promise.resolve();
  private rest?: ReturnType<typeof setTimeout>;
  private fineTookMs = Infinity;

  constructor(
    private readonly cutter: Cutter,
    private readonly tell: (state: StockState) => void,
  ) {}

  /** The playhead runs on. A coarse cut is left to finish, or none ever would. */
  chase(moment: Moment): void {
    this.want(moment, 'coarse', this.running === 'fine');
  }

  /** The playhead has leapt, and may do so again at once. */
  scrub(moment: Moment): void {
    this.want(moment, 'coarse', true);
    this.rest = setTimeout(() => this.refine(moment), REST_MS);
  }

  /** The playhead has come to stay. */
  settle(moment: Moment): void {
    if (this.fineTookMs < QUICK_MS) this.want(moment, 'fine', true);
    else this.scrub(moment);
  }

  async blockAt(point: Point, moment: Moment): Promise<FaceCut | undefined> {
    this.want(moment, 'fine', false);
    // In the same queue, since the engine drops a request when it gets another.
    const answer = this.work.then(() => this.cutter.blockAt(point, moment));
    this.work = answer.then(
      () => undefined,
      () => undefined,
    );
    return answer;
  }

  stop(): void {
    clearTimeout(this.rest);
    this.wanted = undefined;
  }

  private refine(moment: Moment): void {
    // The coarse picture comes first, however long it takes.
    const { rest } = this;
    void this.work.then(() => rest === this.rest && this.want(moment, 'fine', false));
  }

  private want(moment: Moment, grain: Grain, isUrgent: boolean): void {
    clearTimeout(this.rest);
    this.rest = undefined;
    const isQueued = this.wanted !== undefined;
    this.wanted = { moment, grain };
    if (isQueued && !isUrgent) return;
    if (this.running && isUrgent) void this.cutter.interrupt();
    if (!isQueued) this.work = this.work.then(() => this.cutWanted());
  }

  private async cutWanted(): Promise<void> {
    const { wanted } = this;
    if (!wanted) return;
    this.wanted = undefined;
    this.running = wanted.grain;
    const startMs = performance.now();
    try {
      const stock = await this.cutter.stockAt(wanted.moment, wanted.grain);
      if (!stock) return;
      if (stock.isFine) this.fineTookMs = performance.now() - startMs;
      if (stock.isFine && !this.wanted) clearTimeout(this.rest);
      this.tell({ stock, isCutting: !stock.isFine || Boolean(this.wanted), stockFault: undefined });
    } catch (error) {
      this.tell({ isCutting: false, stockFault: (error as Error).message });
    } finally {
      this.running = undefined;
    }
  }
}
