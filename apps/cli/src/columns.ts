import type { Colors } from 'picocolors/types';
import { printable } from './printable';

const LABEL_WIDTH = 9;

/** One line a row. The columns from `firstFigure` on are set flush right. */
export function alignColumns(rows: readonly string[][], firstFigure = Infinity): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, cells) => Math.max(most, cells[column].length), 0),
  );
  const padded = (cell: string, column: number): string =>
    column < firstFigure ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((cells) => cells.map(padded).join('  ').trimEnd());
}

/** Each label stands beside the first of its lines. One without lines is left out. */
export function labelLines(rows: Record<string, readonly string[]>, colours: Colors): string[] {
  return Object.entries(rows).flatMap(([label, lines]) =>
    lines.map(
      (text, index) =>
        colours.dim((index === 0 ? label : '').padEnd(LABEL_WIDTH)) + printable(text),
    ),
  );
}
