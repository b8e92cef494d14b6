import type { BlockOf, Table, TableRow } from '@proveout/klartext';
import { ControlError, shown, UnknownState } from '../fault';
import type { Run } from '../run';
import { after } from './store';

type Access = BlockOf<'table-read' | 'table-write'>;

class FreeTables {
  open: Table | 'unknown' | undefined;
  /** The files in which a write that could not be run may have changed any cell. */
  readonly spoiled = new Set<string>();
  /** By file, line and column. */
  readonly written = new Map<string, number>();
}

const rowsByTable = new WeakMap<Table, Map<number, TableRow>>();

const refusal = (message: string): ControlError => new ControlError('table-access', message);

const numberOf = (cell: string | undefined): number => Number(cell?.replace(',', '.'));

/** FN 26 */
export function openTable({ path }: BlockOf<'table-open'>, run: Run): void {
  const tables = run.stateOf(FreeTables);
  const before = tables.open;
  tables.open = 'unknown';
  const name = run.text(path);
  const table = run.job.host.openTable(name, run.cursor.frame.program);
  if (!table) {
    const message = `The table ${name} is not among the job's files. Add it to the job.`;
    throw new ControlError('file-missing', message, { cause: name, skipsMotion: true });
  }
  if (typeof before !== 'object' || before.fileName !== table.fileName) {
    run.parameters.readOutside();
  }
  tables.open = table;
}

/** FN 27 */
export function writeTable(block: Access, run: Run): void {
  const tables = run.stateOf(FreeTables);
  const { written } = tables;
  try {
    const { table, keys } = cellsOf(block, run);
    run.assume(
      `What FN 27 writes into ${table.fileName} lasts for this run. The file is unchanged.`,
    );
    keys.forEach((key, place) => {
      const value = run.number(after(block.first, place));
      if (written.get(key) !== value) run.parameters.readOutside();
      written.set(key, value);
    });
  } catch (error) {
    if (typeof tables.open === 'object') tables.spoiled.add(tables.open.fileName);
    throw error;
  }
}

/** FN 28 */
export function readTable(block: Access, run: Run): void {
  run.budget.spendRepeat();
  const { written, spoiled } = run.stateOf(FreeTables);
  const { table, row, keys } = cellsOf(block, run);
  if (spoiled.has(table.fileName)) throw new UnknownState();
  block.columns.forEach((column, place) => {
    const target = after(block.first, place);
    const cell = row.cells[column];
    const value = written.get(keys[place]) ?? numberOf(cell);
    if (target.bank === 'QS')
      run.parameters.setText(target, `${written.get(keys[place]) ?? cell ?? ''}`);
    else if (Number.isFinite(value)) run.parameters.set(target, value);
    else
      throw refusal(`${table.fileName}, line ${row.line}: ${column} holds no number. Enter one.`);
  });
}

function cellsOf(block: Access, run: Run): { table: Table; row: TableRow; keys: string[] } {
  const table = run.stateOf(FreeTables).open;
  if (table === 'unknown') throw new UnknownState();
  if (!table) throw refusal('No table is open. Open one with FN 26 first.');
  const number = run.number(block.row);
  const row = rowsOf(table).get(number);
  if (!row) throw refusal(`${table.fileName} has no row ${shown(number)}. Correct the number.`);
  const missing = block.columns.find((column) => !table.columns.includes(column));
  if (missing !== undefined) {
    throw refusal(
      `${table.fileName} has no column "${missing}". It has ${table.columns.join(', ')}.`,
    );
  }
  return {
    table,
    row,
    keys: block.columns.map((column) => `${table.fileName} ${row.line} ${column}`),
  };
}

function rowsOf(table: Table): Map<number, TableRow> {
  const rows =
    rowsByTable.get(table) ??
    new Map(table.rows.map((row) => [numberOf(row.cells[table.columns[0]]), row]));
  rowsByTable.set(table, rows);
  return rows;
}
