import type { Axis, Operand, Table } from '@proveout/klartext';
import { MAIN_AXES } from '../blocks/coordinates';
import { ControlError, unsupported } from '../fault';
import type { Run } from '../run';
import { isRotary } from './axes';
import { changeCoordinateSystem, coordinateSystemOf, type AxisValues } from './coordinate-system';
import { datumIn } from './datum-table';

export interface ShiftWord {
  readonly axis: Axis;
  readonly value: Operand;
  readonly isIncremental: boolean;
}

/** Absolute values count from the datum, increments from the last shift. Other axes keep theirs. */
export function shiftDatum(words: readonly ShiftWord[], run: Run): void {
  const shift = { ...coordinateSystemOf(run).shift };
  for (const { axis, value, isIncremental } of words) {
    const amount = isRotary(axis) ? run.angleDeg(value) : run.lengthMm(value);
    shift[axis] = amount + (isIncremental ? (shift[axis] ?? 0) : 0);
  }
  const absolute = words.filter(({ isIncremental }) => !isIncremental).map(({ axis }) => axis);
  setShift(shift, absolute, run);
}

export function shiftDatumFromTable(table: Table, rowNumber: number, run: Run): void {
  const listed = datumIn(table, rowNumber, run);
  const shift = run.job.parameters[7475] === 1 ? fromMachineDatum(listed, run) : listed;
  setShift({ ...coordinateSystemOf(run).shift, ...shift }, Object.keys(shift), run);
}

function fromMachineDatum(listed: AxisValues, run: Run): AxisValues {
  const { datum } = run.job.setup;
  if (!datum) {
    const message =
      'With MP7475 = 1 the datum table counts from the machine datum. Give the datum in the setup.';
    throw new ControlError('unsupported', message, { cause: 'MP7475' });
  }
  const { presetMm } = coordinateSystemOf(run);
  const shift = { ...listed };
  MAIN_AXES.forEach((axis, index) => {
    if (shift[axis] !== undefined) shift[axis] -= datum[index] + presetMm[index];
  });
  return shift;
}

/** Inside a tilt, an absolute value counts from the point about which the plane was tilted. */
function setShift(shift: AxisValues, absolute: readonly string[], run: Run): void {
  if (shift.U || shift.V || shift.W) throw unsupported('a datum shift in U, V or W');
  const { tilt, shiftAtPivotMm: before } = coordinateSystemOf(run);
  const isReplaced = MAIN_AXES.map((axis) => absolute.includes(axis));
  if (!tilt || !isReplaced.includes(true)) return changeCoordinateSystem({ shift }, run);
  if (before.some((valueMm, axis) => valueMm !== 0 && isReplaced[axis])) {
    run.assume('An absolute datum shift inside a tilt counts from the datum of the tilt.');
  }
  const [x, y, z] = before.map((valueMm, axis) => (isReplaced[axis] ? 0 : valueMm));
  changeCoordinateSystem({ shift, shiftAtPivotMm: [x, y, z], isShiftReplaced: true }, run);
}
