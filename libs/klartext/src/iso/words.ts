import { MAX_COORDINATE_MM } from '@proveout/contracts';
import { AXES, type Axis, type MFunction, type Operand, type ToolReference } from '../blocks';
import { type Cursor, NotModelled } from '../grammar/cursor';
import { takeMFunction } from '../grammar/m-functions';
import {
  readOperand,
  readValueOf,
  takeDigits,
  takeLeadingNumber,
  takeParameter,
  takeText,
} from '../grammar/operands';
import type { Mode } from './modes';

export interface Word {
  readonly value: Operand;
  /** The last G90 or G91 before it in its block. */
  readonly dimension?: Mode<'dimension'>;
  /** The X of `P05 X+80`. */
  readonly axis?: Axis;
}

const ADDRESS = /DL|DR2(?=\s*[-+])|DR|P\d\d|[A-CF-MR-Z]/y;
const COORDINATES = new Set([...AXES, 'I', 'J', 'K']);

/** The words of one block. After a fault it holds those that came before. */
export class Words {
  /** As `G01`, in the order written. */
  readonly codes: string[] = [];
  readonly values = new Map<string, Word>();
  readonly mFunctions: MFunction[] = [];
  /** Those of G28, which have no values. */
  readonly mirrored: Axis[] = [];
  tool?: ToolReference;
  label?: { readonly name: number | string; readonly repeats?: Operand };
  /** The last G90 or G91. */
  dimension?: Mode<'dimension'>;

  constructor(private readonly cursor: Cursor) {}

  /** `check` sees each G code as it is read, for the words after it depend on its meaning. */
  read(check: (code: string) => void): void {
    const { cursor } = this;
    while (!cursor.atEnd()) {
      const start = cursor.mark();
      const address = cursor.take(ADDRESS)?.toUpperCase() ?? cursor.failUnexpected();
      if (address === 'G') check(this.readCode(start));
      else if (address === 'M') this.readMFunction();
      else if (address === 'T' && !this.has('G62')) this.readTool(start);
      else if (address === 'L' && !this.has('G99')) this.readLabel(start);
      else this.readValue(address, start);
    }
  }

  has(code: string): boolean {
    return this.codes.includes(code);
  }

  operand(address: string): Operand | undefined {
    return this.values.get(address)?.value;
  }

  required(address: string): Operand {
    return this.operand(address) ?? this.lacks(address);
  }

  lacks(what: string): never {
    return this.cursor.failExpecting(what);
  }

  /** Every address in the block but G. */
  addresses(): string[] {
    const addresses = [...this.values.keys()];
    if (this.tool) addresses.push('T');
    if (this.label) addresses.push('L');
    if (this.mFunctions.length > 0) addresses.push('M');
    return addresses;
  }

  private readCode(start: number): string {
    const number =
      takeDigits(this.cursor, /\d+(?:\.\d+)?/y) ?? this.cursor.fail('G needs a number.', start);
    const code = `G${String(number).padStart(2, '0')}`;
    this.codes.push(code);
    if (code === 'G90' || code === 'G91') this.dimension = code;
    if (code === 'G79' && this.cursor.sees(/:|"?PAT/y))
      throw new NotModelled('G79 at a position or pattern');
    return code;
  }

  private readMFunction(): void {
    const mFunction = takeMFunction(this.cursor);
    if (mFunction) this.mFunctions.push(mFunction);
  }

  private readTool(start: number): void {
    const { cursor } = this;
    if (this.tool) this.failTwice('T', start);
    const id =
      takeLeadingNumber(cursor) ??
      takeText(cursor) ??
      takeParameter(cursor) ??
      cursor.failExpecting("a tool's number or name");
    this.tool = { id, index: cursor.take(/\.(?=\d)/y) ? takeLeadingNumber(cursor) : undefined };
  }

  private readLabel(start: number): void {
    const { cursor } = this;
    if (this.label) this.failTwice('L', start);
    const name = readLabelName(cursor);
    this.label = { name, repeats: cursor.take(/[.,]/y) ? readOperand(cursor) : undefined };
  }

  private readValue(address: string, start: number): void {
    const { cursor, dimension } = this;
    const mirrored = this.has('G28') && AXES.find((axis) => axis === address);
    if (mirrored) {
      this.mirrored.push(mirrored);
      return;
    }
    if (this.values.has(address)) this.failTwice(address, start);
    const axis = address[0] === 'P' ? cursor.acceptOneOf(AXES) : undefined;
    const value = readValueOf(cursor, address, start);
    if (typeof value === 'number') {
      if (address === 'F' && value < 0) cursor.fail('F cannot be negative.', start);
      if (Math.abs(value) > MAX_COORDINATE_MM && COORDINATES.has(address)) {
        const message = `${address} is outside the range of ±${MAX_COORDINATE_MM}.`;
        cursor.fail(message, start, 'limit-exceeded');
      }
    }
    this.values.set(address, { value, dimension, axis });
  }

  private failTwice(address: string, start: number): never {
    return this.cursor.fail(`The block gives ${address} twice.`, start);
  }
}

/** Where a parameter chooses the label, the modes at every label would be in doubt. */
export function readLabelName(cursor: Cursor): number | string {
  if (cursor.sees(/\+?\s*Q/y)) throw new NotModelled('a label given by a parameter in DIN/ISO');
  cursor.accept('+');
  return (
    takeLeadingNumber(cursor) ??
    takeText(cursor)?.text ??
    cursor.failExpecting("a label's number or name")
  );
}
