import { stringify } from 'csv-stringify/sync';

/**
 * Where a spreadsheet could take text for a formula. One set to a decimal comma splits at
 * semicolons, even inside quotes, and that is how every Klartext comment starts.
 */
const FORMULA_START = /(^|[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g;

const DIALECT = { record_delimiter: 'windows', quoted_string: true } as const;

/** The byte-order mark makes Excel read the file as UTF-8. */
export const csvHeading = (columns: string[]): string =>
  stringify([columns], { ...DIALECT, bom: true });

export const csvRows = (columns: string[], rows: object[]): string =>
  stringify(rows, {
    ...DIALECT,
    columns,
    // The library's own guard would also turn negative coordinates into text.
    cast: { string: (text) => text.replace(FORMULA_START, "$1'") },
  });
