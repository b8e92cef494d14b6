import type { Mesh } from '@proveout/geometry';

/** The closed surface of the stock. */
export interface StockMesh extends Mesh {
  /** For each triangle, the mark of a sweep that cut it, or `UNCUT`. */
  readonly marks: Uint32Array;
}
