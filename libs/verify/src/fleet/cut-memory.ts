import type { Finding } from '@proveout/contracts';
import type { Vec3 } from '@proveout/geometry';
import type { Contact } from '@proveout/stock';
import type { Touch } from '../checks/check';
import type { Gauge } from '../cutting/gauges/gauge';

/** What one move met. Checks and gauges go by their places in the batch's lists. */
export interface MoveNotes {
  readonly touches: { readonly check: number; readonly touch: Touch }[];
  readonly records: { readonly gauge: number; readonly record: Gauge['record'] }[];
}

/** A run that was cut to its end. */
export interface FinishedCut {
  readonly notedMoves: number;
  readonly designFindings: readonly Finding[];
}

/** What real cuts have found, by the keys of their trails. It grows with faults, not with moves. */
export class CutMemory {
  readonly finished = new Map<string, FinishedCut>();
  readonly notes = new Map<string, MoveNotes>();
  /** The lengths of trail at which there are notes, to spare the other moves a key. */
  readonly notedLengths = new Set<number>();
  readonly contacts = new Map<string, Contact | undefined>();
  readonly probings = new Map<string, Vec3 | undefined>();
}
