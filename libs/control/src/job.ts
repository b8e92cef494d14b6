import type { BuilderFunctions, ControlModel, MachinePosition, Setup } from '@proveout/contracts';
import type { AxisName, Box, Vec3 } from '@proveout/geometry';
import type { Program, Table } from '@proveout/klartext';
import type { Blank, Kinematics } from '@proveout/moves';
import type { PalletContext } from './pallets/context';

/** What the control asks of the world around it. */
export interface ControlHost {
  openProgram(path: string, from: Program): Program | undefined;
  openTable(path: string, from: Program): Table | undefined;
  /** The lines of a text file, such as the format of FN 16. */
  openText?(path: string, from: Program): readonly string[] | undefined;
  /** The STL file of BLK FORM FILE, or a sentence on why it cannot be a blank. */
  openBlank?(path: string, from: Program): Blank | { readonly fault: string } | undefined;
  /**
   * Where the tip is when the tool in the spindle, going from one point of the blank to another,
   * first touches the stock as the events yielded so far have left it.
   */
  probe?(from: Vec3, to: Vec3): Vec3 | 'no-contact' | 'unknown';
  /** Told of each tool that is sought in the setup or the tool table, whether or not it is there. */
  noteTool?(tool: { readonly number?: number; readonly name?: string }): void;
}

export interface ControlJob {
  readonly main: Program;
  readonly setup: Setup;
  readonly control: ControlModel;
  /** The control's machine parameters, by number. */
  readonly parameters: Readonly<Record<string, number>>;
  /** Absent for a machine with no rotary axes. */
  readonly kinematics?: Kinematics;
  readonly toolTable?: Table;
  /** TOOL_P.TCH. */
  readonly pocketTable?: Table;
  /** Set when the program runs as a line of a pallet table. */
  readonly pallet?: PalletContext;
  /** Known beforehand: it replaces BLK FORM, and no blank event is yielded. */
  readonly blank?: Blank;
  /** Stop before running the block of the main program that has this number. */
  readonly stopAtBlock?: number;
  /**
   * The upper ends of travel in machine coordinates. With a datum, full retracts end there. Absent
   * for a machine with no limits at all, whose moves then get no `anchoring`.
   */
  readonly upperLimitsMm?: Readonly<Partial<Record<AxisName, number>>>;
  /** The origins of M91 and M92 in machine coordinates. */
  readonly m91Origin?: Vec3;
  readonly m92Origin?: Vec3;
  /** With a datum, the tool goes there to be changed. */
  readonly toolChangePosition?: MachinePosition;
  readonly builder?: BuilderFunctions;
  /** Round each fixture. Without it, only those that are boxes are known. */
  readonly fixtureBounds?: readonly Box[];
  readonly host: ControlHost;
}
