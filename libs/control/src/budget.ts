import { LIMITS } from '@proveout/contracts';
import { ControlError, UnknownState } from './fault';
import type { Run } from './run';

/** A curve of up to so many chords counts as its block alone, so a long CAM program is no limit. */
const FREE_CHORDS = 100;

/** About what the stock and the clock spend on one turn, in moves. */
const MOVES_PER_TURN = 50;

/**
 * The work of a run that its count of blocks does not show. Each block may keep within its own
 * limits, and a loop or a pattern around it still multiply that into days.
 */
export class Budget {
  private derivedMoves = 0;
  private unforeseenRepeats = 0;
  private repeatedBlocksSeen = 0;
  private readonly tools = new Set<number | string | undefined>();
  private isSpent = false;

  constructor(private readonly run: Run) {}

  /**
   * For moves that the control works out, beyond the one that a block stands for.
   *
   * @throws UnknownState past the limit, having ended the run.
   */
  spendMoves(count: number): void {
    this.derivedMoves += count;
    if (this.derivedMoves > LIMITS.derivedMoves) this.refuseMoves();
  }

  /** For a curve that is followed in straight steps. */
  spendChords(count: number): void {
    if (count > LIMITS.curveChords) {
      const message = `This curve needs more than ${LIMITS.curveChords} steps. Split the block.`;
      throw new ControlError('limit-exceeded', message);
    }
    if (count > FREE_CHORDS) this.spendMoves(count);
  }

  /** For a helix or a rotary axis: it is one move however often it goes round. */
  spendTurns(signedTurns: number): void {
    const turns = Math.abs(signedTurns);
    if (turns > LIMITS.turns) {
      const message = `One move goes round more than ${LIMITS.turns} times. Check its angle, pitch or infeed.`;
      throw new ControlError('limit-exceeded', message);
    }
    if (turns >= 2) this.spendMoves(Math.floor(turns) * MOVES_PER_TURN);
  }

  /** Like `spendMoves`, but only asks: for work whose size is known before it is done. */
  expectMoves(count: number): void {
    if (this.derivedMoves + count > LIMITS.derivedMoves) this.refuseMoves();
  }

  get movesSpent(): number {
    return this.derivedMoves;
  }

  /**
   * For a block that costs far more than a move, and that `foresee` may not see past. It counts
   * only in a loop. Past the limit the run ends after this block.
   */
  spendRepeat(): void {
    const { repeatedBlocks } = this.run.cursor;
    if (repeatedBlocks === this.repeatedBlocksSeen) return;
    this.repeatedBlocksSeen = repeatedBlocks;
    if (++this.unforeseenRepeats <= LIMITS.unforeseenRepeats) return;
    this.end(
      `Blocks that read the machine or a table, probe, call a tool or fail are repeated more than ${LIMITS.unforeseenRepeats} times. Check that this loop can reach its condition.`,
    );
  }

  /** Past the limit the run ends after this block. */
  spendTool({ number, name }: { number?: number; name?: string }): void {
    if (this.tools.add(number ?? name).size <= LIMITS.tools) return;
    this.end(`The run has more than ${LIMITS.tools} different tools. Check how it numbers them.`);
  }

  /** Ends the run, and says why only once. */
  end(message: string): void {
    if (!this.isSpent) this.run.halt({ code: 'limit-exceeded', message });
    this.isSpent = true;
  }

  private refuseMoves(): never {
    this.end(
      `The cycles and curves of this run make more than ${LIMITS.derivedMoves / 1e6} million moves. Check their infeeds, and the loops and patterns around them.`,
    );
    throw new UnknownState();
  }
}
