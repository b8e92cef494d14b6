import { LIMITS } from '@proveout/contracts';
import {
  AXES,
  type Axis,
  type Label,
  type Name,
  type Operand,
  type Parameter,
  type ParameterBank,
  type Text,
} from '../blocks';
import type { Cursor } from './cursor';

const NUMBER = /\d+(?:[.,]\d*)?|[.,]\d+/y;
const WHOLE_NUMBER = /\d+(?:[.,]0*)?(?![\d.,])/y;
const PARAMETER = /Q[LRS]?\d+/y;
const QUOTED = /"[^"\n]*"/y;
const OPERAND_START = /(?:[-+]\s*)?(?:[.,]?\d|Q[LR]?\d)/y;

const LAST_INDEX: Record<ParameterBank, number> = { Q: 1999, QL: 499, QR: 499, QS: 1999 };

export function takeDigits(cursor: Cursor, pattern: RegExp): number | undefined {
  const start = cursor.mark();
  const digits = cursor.take(pattern);
  if (digits === undefined) return undefined;
  if (digits.length > LIMITS.numberDigits) {
    cursor.fail(`A number has more than ${LIMITS.numberDigits} digits.`, start, 'limit-exceeded');
  }
  return Number(digits.replace(',', '.'));
}

export function takeNumber(cursor: Cursor): number | undefined {
  return takeDigits(cursor, NUMBER);
}

export function takeWholeNumber(cursor: Cursor): number | undefined {
  return takeDigits(cursor, WHOLE_NUMBER);
}

/** The digits before a point that parts two numbers, as in cycle 7.1 or tool 5.2. */
export function takeLeadingNumber(cursor: Cursor): number | undefined {
  return takeDigits(cursor, /\d+/y);
}

export function takeParameter(cursor: Cursor): Parameter | undefined {
  const start = cursor.mark();
  if (!cursor.sees(PARAMETER)) return undefined;
  const bank = cursor.expectOneOf(['QL', 'QR', 'QS', 'Q']);
  const index = takeLeadingNumber(cursor) ?? 0;
  if (index > LAST_INDEX[bank]) {
    cursor.fail(`There is no ${bank}${index}: the last is ${bank}${LAST_INDEX[bank]}.`, start);
  }
  return { kind: 'parameter', bank, index };
}

export function readParameter(cursor: Cursor): Parameter {
  return takeParameter(cursor) ?? cursor.failExpecting('a Q parameter');
}

export function takeText(cursor: Cursor): Text | undefined {
  if (cursor.peek() !== '"') return undefined;
  const quoted = cursor.take(QUOTED) ?? cursor.fail('The closing quotation mark is missing.');
  return { kind: 'text', text: quoted.slice(1, -1) };
}

export function readText(cursor: Cursor): string {
  return (takeText(cursor) ?? cursor.failExpecting('a name in quotes')).text;
}

/** A text in quotes, or a QS parameter. */
export function takeName(cursor: Cursor): Name | undefined {
  return cursor.sees(/QS\d/y) ? takeParameter(cursor) : takeText(cursor);
}

/** A file, which needs no quotes where it ends the block. */
export function readPath(cursor: Cursor): Name {
  if (cursor.atEnd()) cursor.failExpecting('a file name');
  if (cursor.sees(/"|QS\d+\s*$/y)) return takeName(cursor) ?? cursor.failUnexpected();
  return { kind: 'text', text: cursor.rest() };
}

export function readLabel(cursor: Cursor): Label {
  return (
    takeWholeNumber(cursor) ??
    takeText(cursor)?.text ??
    takeParameter(cursor) ??
    cursor.failExpecting("a label's number or name")
  );
}

export function readAxis(cursor: Cursor): Axis {
  return cursor.acceptOneOf(AXES) ?? cursor.failExpecting('an axis');
}

export function seesOperand(cursor: Cursor): boolean {
  return cursor.sees(OPERAND_START);
}

/** A number or a numeric parameter, with or without a sign. */
export function takeOperand(cursor: Cursor): Operand | undefined {
  if (!seesOperand(cursor)) return undefined;
  const negative = !cursor.accept('+') && cursor.accept('-');
  const value = takeNumber(cursor) ?? readParameter(cursor);
  return negative ? negated(value) : value;
}

export function readOperand(cursor: Cursor): Operand {
  return takeOperand(cursor) ?? cursor.failExpecting('a number or a Q parameter');
}

/** The value of the word that was just read, which began at `start`. */
export function readValueOf(cursor: Cursor, word: string, start: number): Operand {
  return (
    takeOperand(cursor) ??
    cursor.fail(
      `${word} needs a number or a Q parameter, and ${cursor.quote(start)} gives none.`,
      start,
    )
  );
}

export function negated(operand: Operand): Operand {
  // Subtracting from zero keeps X-0 from becoming a negative zero.
  return typeof operand === 'number' ? 0 - operand : { kind: 'unary', operator: 'NEG', operand };
}
