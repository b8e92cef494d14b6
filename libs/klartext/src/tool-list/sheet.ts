import { checkFileSize, LIMITS, Refusal } from '@proveout/contracts';
import { CsvError, parse, type Info, type Options } from 'csv-parse/sync';
import type { Lines } from '../source/lines';
import { checkTableSize } from '../tables/table-size';
import { headingOf, type Field, type Heading } from './headings';

export interface SheetRow {
  readonly line: number;
  readonly cells: readonly string[];
}

/** The part of a CSV file from its heading on. */
export interface Sheet {
  readonly headingLine: number;
  readonly headings: readonly Heading[];
  readonly rows: readonly SheetRow[];
}

const DELIMITERS = [';', '\t', ',', '|'];
const MOST_TITLE_ROWS = 50;

/** A list whose heading names a tool and its size. */
export function readSheet(fileName: string, lines: Lines): Sheet {
  const sheet = findSheet(fileName, lines, namesToolAndSize);
  if (sheet) return sheet;
  throw new Refusal(
    `${fileName} is not a table of tools. It should start like "BEGIN TOOL.T MM", or be CSV with a ` +
      'heading that has "Number" or "Name", and "Diameter" or "Radius".',
  );
}

/** Takes the delimiter with which some row is a heading. */
export function findSheet(
  fileName: string,
  lines: Lines,
  isHeading: (headings: readonly Heading[]) => boolean,
): Sheet | undefined {
  checkFileSize(fileName, lines.bytes.length, LIMITS.toolListBytes);
  checkTableSize(fileName, lines.count, 1);
  const text = Array.from({ length: lines.count }, (_, at) => lines.text(at + 1)).join('\n');
  for (const delimiter of DELIMITERS) {
    const top = rowsOf(text, { delimiter, to: MOST_TITLE_ROWS, skip_records_with_error: true });
    const heading = top.find(({ cells }) => isHeading(cells.map(headingOf)));
    if (!heading) continue;
    try {
      const rows = rowsOf(text, { delimiter }).filter(({ line }) => line > heading.line);
      return { headingLine: heading.line, headings: heading.cells.map(headingOf), rows };
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      throw new Refusal(`${fileName} is not well-formed CSV. ${error.message}.`);
    }
  }
  return undefined;
}

function namesToolAndSize(headings: readonly Heading[]): boolean {
  const has = (...fields: Field[]): boolean =>
    headings.some(({ field }) => field && fields.includes(field));
  return has('number', 'name', 'tool', 'description') && has('diameter', 'radius');
}

function rowsOf(text: string, options: Options): SheetRow[] {
  const lenient = { relax_column_count: true, relax_quotes: true, ltrim: true };
  // With `info` the library gives these, though its types say rows of text.
  const records = parse(text, { ...lenient, ...options, info: true }) as unknown as {
    record: string[];
    info: Info;
  }[];
  return records
    .map(({ record, info }) => ({
      line: info.lines - (record.join('').split('\n').length - 1),
      cells: record.map(cleaned),
    }))
    .filter(({ cells }) => cells.some(Boolean));
}

/** Spreadsheets keep a cell as text with `="007"` or `'007`. */
const cleaned = (cell: string): string =>
  cell
    .replace(/[\p{Cf}\0]/gu, '')
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .trim()
    .replace(/^="(.*)"$|^'(?=[-+=@\d])/, '$1');
