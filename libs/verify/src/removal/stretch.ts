import type { Vec3 } from '@proveout/geometry';
import type { Origin } from '@proveout/moves';
import type { ToolAccount } from '../report/tool-ledger';

/** A few cells of the tool's path: a piece of one long move, or several short moves. */
export interface Stretch {
  readonly account: ToolAccount;
  readonly first: Origin;
  readonly last: Origin;
  /** Whether it is a piece of a long move. */
  readonly isPiece: boolean;
  readonly to: Vec3;
  /** The highest that is programmed on it. Absent at rapid traverse. */
  readonly feed?: number;
  /** Absent where power is not judged: with the spindle at rest, and in tapping. */
  readonly rpm?: number;
  /** Its length as a share of the least that evens out the grid. */
  readonly fullness: number;
  readonly removedMm3: number;
  readonly isAir: boolean;
  /** Length over programmed feed. */
  readonly nominalS: number;
}

export interface TimedStretch {
  readonly stretch: Stretch;
  readonly startS: number;
  readonly endS: number;
}

/** What the cut asks of the spindle, as a stretch ends. */
export interface Load {
  readonly rateMm3PerMin: number;
  readonly powerKw?: number;
  readonly limitKw?: number;
}
