import { Refusal, type SetupTool, parseOrRefuse, setupToolSchema } from '@proveout/contracts';
import { Lines } from '../source/lines';
import type { Heading } from './headings';
import { findSheet } from './sheet';

/** What is no number stays text, for the schema to refuse by its field. */
function numeric(cell: string): number | string {
  return /^[-+]?(\d+[.,]?\d*|[.,]\d+)$/.test(cell) ? Number(cell.replace(',', '.')) : cell;
}

function halved(cell: string): number | string {
  const value = numeric(cell);
  return typeof value === 'number' ? value / 2 : value;
}

/** A list in one cell, parted by spaces. The pattern's groups name each item's fields. */
const listOf =
  (pattern: RegExp) =>
  (cell: string): unknown[] =>
    cell.split(/\s+/).map((item) => {
      const fields = Object.entries(pattern.exec(item)?.groups ?? {}).filter(([, text]) => text);
      if (fields.length === 0) return item;
      return Object.fromEntries(fields.map(([field, text]) => [field, numeric(text)]));
    });

/** `16x30 16-24x20` is a cylinder and then a cone. */
const HOLDER_SECTION = /^(?<radius>[\d.,]+)(?:-(?<topRadius>[\d.,]+))?x(?<length>[\d.,]+)$/i;

/** `2x0 6x4r-4` is a point at the tip, and one that a hollow arc reaches. */
const PROFILE_POINT = /^(?<radius>[\d.,]+)x(?<height>[\d.,]+)(?:r(?<arcRadius>-?[\d.,]+))?$/i;

interface Column {
  heading: string;
  field: keyof SetupTool;
  read(cell: string): unknown;
}

const columns = (read: Column['read'], ...fields: (keyof SetupTool)[]): Column[] =>
  fields.map((field) => ({ heading: field, field, read }));

const word = (cell: string): string => cell.toLowerCase();

const FIELD_COLUMNS: readonly Column[] = [
  ...columns(numeric, 'number'),
  ...columns(String, 'name'),
  ...columns(word, 'shape'),
  ...columns(numeric, 'radius', 'cornerRadius', 'tipAngle', 'tipRadius', 'pitch'),
  ...columns(word, 'hand', 'programmedPoint'),
  ...columns(numeric, 'fluteLength', 'shankRadius', 'stickOut'),
  ...columns(listOf(HOLDER_SECTION), 'holder'),
  ...columns(listOf(PROFILE_POINT), 'profile'),
];

const COLUMNS: readonly Column[] = [
  ...FIELD_COLUMNS,
  { heading: 'diameter', field: 'radius', read: halved },
  { heading: 'shankDiameter', field: 'shankRadius', read: halved },
];

/**
 * Reads a CSV file whose headings are a setup's fields, a tool to a row.
 *
 * @returns undefined for a CAM system's list, which is `readToolList`'s to read.
 */
export function readSetupTools(fileName: string, bytes: Uint8Array): SetupTool[] | undefined {
  const sheet = findSheet(fileName, new Lines(fileName, bytes), namesSetupFields);
  if (!sheet) return undefined;
  if (sheet.rows.length === 0) throw new Refusal(`${fileName} has no tools below its headings.`);
  const used = sheet.headings.map(({ text }) => columnOf(fileName, text));
  const double = used.find(({ field }, index) => used.findIndex((c) => c.field === field) < index);
  if (double) throw new Refusal(`${fileName} has two columns that give ${double.field}.`);
  return sheet.rows.map(({ line, cells }) => {
    const subject = `The tool in line ${line} of ${fileName}`;
    if (cells.length !== used.length) {
      throw new Refusal(`${subject} has ${cells.length} cells under ${used.length} headings.`);
    }
    const fields = used.flatMap(({ field, read }, at) =>
      cells[at] === '' ? [] : [[field, read(cells[at])]],
    );
    return parseOrRefuse(setupToolSchema, Object.fromEntries(fields), subject);
  });
}

/** The CSV that `readSetupTools` reads. */
export function writeSetupTools(tools: readonly SetupTool[]): string {
  const fields = FIELD_COLUMNS.map(({ field }) => field);
  const rows = tools.map(cellsOf).map((cells) => fields.map((field) => cells[field] ?? ''));
  return `\uFEFF${[fields, ...rows].map((row) => `${row.join(',')}\r\n`).join('')}`;
}

function cellsOf(tool: SetupTool): Partial<Record<keyof SetupTool, string | number>> {
  const sections = tool.holder?.map(
    ({ radius, topRadius, length }) => `${radius}${topRadius ? `-${topRadius}` : ''}x${length}`,
  );
  const points = tool.profile?.map(
    ({ radius, height, arcRadius }) => `${radius}x${height}${arcRadius ? `r${arcRadius}` : ''}`,
  );
  // A spreadsheet would run a name that starts like a formula.
  const name = tool.name?.replace(/^\s*(?=[-+=@])/, "'").replaceAll('"', '""');
  return {
    ...tool,
    name: name && `"${name}"`,
    holder: sections?.join(' '),
    profile: points?.join(' '),
  };
}

/** A CAM system's list has headings of its own, and no holders. */
function namesSetupFields(headings: readonly Heading[]): boolean {
  const fields = headings.map(({ text }) => findColumn(text)?.field);
  const hasHolders = fields.includes('holder') || fields.includes('stickOut');
  return hasHolders || (fields.length > 1 && fields.every(Boolean));
}

function findColumn(text: string): Column | undefined {
  const plain = (heading: string): string => heading.toLowerCase().replace(/[ _-]/g, '');
  return COLUMNS.find(({ heading }) => plain(heading) === plain(text));
}

/** An unknown heading is refused: a misspelt one would drop a holder without a word. */
function columnOf(fileName: string, text: string): Column {
  const column = findColumn(text);
  if (column) return column;
  const known = COLUMNS.map(({ heading }) => heading).join(', ');
  throw new Refusal(`${fileName} has a column "${text}". The columns can be ${known}.`);
}
