import type { Tool } from '@proveout/moves';
import type { Cuttable } from './cutting/workpiece';
import type { ToolAccount, ToolLedger } from './report/tool-ledger';
import type { Clock } from './timing/timekeeper';

/** One stay of a tool in the spindle. It books the time and the volume to the tool's account. */
export class ToolStay {
  readonly account: ToolAccount;
  /** What the tool leaves on the faces that it cuts. */
  readonly mark: number;
  private readonly removedBeforeMm3: number;

  constructor(
    tool: Tool,
    ledger: ToolLedger,
    private readonly clock: Clock,
    private readonly workpiece?: Cuttable,
  ) {
    this.account = ledger.accountOf(tool);
    this.mark = ledger.markOf(this.account);
    this.removedBeforeMm3 = this.removedMm3();
    this.clockIn();
  }

  /** From what has been timed so far until `clockOut`, time counts for this tool. */
  clockIn(): void {
    this.bookTime(-1);
  }

  clockOut(): void {
    this.bookTime(1);
  }

  end(): void {
    this.account.removedMm3 += this.removedMm3() - this.removedBeforeMm3;
    this.clockOut();
  }

  private removedMm3(): number {
    return this.workpiece?.estimateRemovedMm3() ?? 0;
  }

  private bookTime(sign: 1 | -1): void {
    const { account } = this;
    this.clock.whenReached((elapsedS, { feedS, rapidS }) => {
      account.timeS += sign * elapsedS;
      account.feedS += sign * feedS;
      account.rapidS += sign * rapidS;
    });
  }
}
