import type { Motion, ToolSolid } from '@proveout/moves';
import type { Contact } from '@proveout/stock';

/** One sweep against the stock as it then is, to be tried with any solid in the tool's place. */
export interface Trial {
  readonly move: Motion;
  touches(solid: ToolSolid): boolean;
  contactOf(solid: ToolSolid): Contact | undefined;
}

/**
 * Finds the worst of some measure over a run. Only a sweep that beats the worst so far is measured,
 * so the others cost one search for contact.
 */
export interface Gauge {
  /** It touches the stock just on the sweeps that may set a record. */
  readonly solid: ToolSolid;
  /** The record's move, where its time is wanted. */
  record?: { readonly move: Motion; timeS: number };
  measure(trial: Trial): void;
}

/** The least whole number above `fails`, and up to `holds`, for which a test holds. */
export function leastHolding(fails: number, holds: number, test: (n: number) => boolean): number {
  while (holds - fails > 1) {
    const middle = Math.floor((fails + holds) / 2);
    if (test(middle)) holds = middle;
    else fails = middle;
  }
  return holds;
}
