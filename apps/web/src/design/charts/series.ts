/** One quantity in a chart, and how to read it from a row. */
export interface Series<Row> {
  label: string;
  /** Any CSS colour, such as `var(--series-1)`. */
  colour: string;
  /** Tells it from its neighbours without colour. */
  hatched?: boolean;
  valueOf: (row: Row) => number;
}

export const totalOf = <Row>(series: readonly Series<Row>[], row: Row): number =>
  series.reduce((sum, { valueOf }) => sum + valueOf(row), 0);
