import { Refusal } from '@proveout/contracts';
import { Lines } from '../source/lines';
import { cutAtColumns, type Column } from './columns';
import type { Table, TableRow } from './table';
import { checkTableSize } from './table-size';

/** Descriptions of the columns, which some tables have between BEGIN and the heading. */
const PREAMBLES = [
  { opens: /^#STRUCTBEGIN/i, closes: /^#STRUCTEND/i },
  { opens: /^TableDescription/i, closes: /^\)/ },
];

const BEGIN = /^\W*BEGIN\s/i;
const NUMBER_AT_END = /(?:^|\s)(?:[-+]|[-+]?\d[\d.,]*)$/;
const CUT_SHORT_FLAW = 'the file breaks off in this row. Transfer it again.';
const TAB_FLAW = 'a tab hides where the columns are. Use spaces.';

/**
 * Reads a fixed-width table. A column starts where its name starts in the heading.
 *
 * @throws Refusal for a file that is no table. A bad cell is refused only when it is read.
 */
export function readTable(fileName: string, bytes: Uint8Array): Table {
  const lines = new Lines(fileName, bytes);
  const source = filledLines(lines);
  const begin = source.next().value;
  if (!begin) throw new Refusal(`${fileName} is empty.`);
  if (!BEGIN.test(begin.text) || /^\W*BEGIN\s+PGM\s/i.test(begin.text)) {
    throw new Refusal(`${fileName} is not a table: it should start like "BEGIN TOOL.T MM".`);
  }
  const heading = findHeading(source);
  if (!heading) throw new Refusal(`${fileName} has no heading that names its columns.`);
  const columns = [...heading.matchAll(/\S+/g)].map(({ 0: name, index }) => ({
    name: name.toUpperCase(),
    start: index,
  }));

  const rows: TableRow[] = [];
  let closed = false;
  for (const { line, text } of source) {
    closed = /^\s*\[END\]/i.test(text);
    if (closed) break;
    checkTableSize(fileName, rows.length + 1, columns.length);
    rows.push(
      heading.includes('\t') ? rowOf(line, text.split('\t'), columns) : cutRow(line, text, columns),
    );
  }
  // Controls that write a version also write [END], so this row may have lost digits.
  const last = rows.at(-1);
  if (last && !closed && /Version/i.test(begin.text) && !lines.isTerminated(last.line)) {
    const flaws = columns.slice(1).map(({ name }) => [name, CUT_SHORT_FLAW]);
    rows[rows.length - 1] = { ...last, flaws: Object.fromEntries(flaws) };
  }
  const unit = /\sINCH\b/i.test(begin.text) ? 'inch' : 'mm';
  return { fileName, unit, columns: columns.map(({ name }) => name), rows, closed };
}

export const beginsAsTable = (lines: Lines): boolean =>
  BEGIN.test(filledLines(lines).next().value?.text ?? '');

type Source = Generator<{ line: number; text: string }, undefined>;

function* filledLines(lines: Lines): Source {
  for (let line = 1; line <= lines.count; line++) {
    if (lines.isBlank(line)) continue;
    const text = lines.text(line);
    if (!/^\s*(?:;|%\s*$)/.test(text)) yield { line, text };
  }
}

function findHeading(source: Source): string | undefined {
  let closes: RegExp | undefined;
  for (let next = source.next().value; next; next = source.next().value) {
    const { text } = next;
    if (closes) {
      if (closes.test(text)) closes = undefined;
      continue;
    }
    closes = PREAMBLES.find(({ opens }) => opens.test(text))?.closes;
    if (!closes) return /^\s*[A-Z]/i.test(text) ? text : undefined;
  }
  return undefined;
}

function rowOf(line: number, texts: readonly string[], columns: readonly Column[]): TableRow {
  const cells = columns.map(({ name }, at) => [name, texts[at]?.trim()]).filter(([, cell]) => cell);
  return { line, cells: Object.fromEntries(cells) };
}

function cutRow(line: number, text: string, columns: readonly Column[]): TableRow {
  if (text.includes('\t')) {
    // The row's number still tells whose row it is.
    const flaws = columns.slice(1).map(({ name }) => [name, TAB_FLAW]);
    const row = rowOf(line, text.trim().split(/\s/, 1), columns);
    return { ...row, flaws: Object.fromEntries(flaws) };
  }
  const flaws: Record<string, string> = {};
  const texts = cutAtColumns(text, columns);
  columns.forEach(({ name }, at) => {
    const next = columns.at(at + 1);
    // Cut in two, -12.5 would read as 12.5 or 2.5 in the next column.
    if (next && NUMBER_AT_END.test(texts[at]) && /^[\d.,]/.test(texts[at + 1])) {
      const flaw = `a number runs over the edge of column ${name}. Line it up with the heading.`;
      flaws[name] = flaws[next.name] = flaw;
    }
  });
  const row = rowOf(line, texts, columns);
  return Object.keys(flaws).length > 0 ? { ...row, flaws } : row;
}
