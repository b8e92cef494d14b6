import { LimitRefusal, LIMITS } from '@proveout/contracts';

/** To be asked as the rows are read, since a table is held whole. */
export function checkTableSize(fileName: string, rows: number, columns: number): void {
  if (rows > LIMITS.tableRows) {
    throw new LimitRefusal(`${fileName} has more than ${LIMITS.tableRows} rows. Split it.`);
  }
  if (rows * columns > LIMITS.tableCells) {
    throw new LimitRefusal(`${fileName} has more than ${LIMITS.tableCells} cells. Split it.`);
  }
}
