import type { ControlEvent } from '@proveout/moves';

/**
 * Events that have left the pipeline and wait to be yielded. It keeps its room when it runs empty,
 * which an array would give back and ask for again at every block.
 */
export class Outbox {
  private readonly events: ControlEvent[] = [];
  private count = 0;
  private taken = 0;

  push(event: ControlEvent): void {
    this.events[this.count++] = event;
  }

  /** The oldest. */
  take(): ControlEvent | undefined {
    if (this.taken < this.count) return this.events[this.taken++];
    this.count = this.taken = 0;
    return undefined;
  }
}
