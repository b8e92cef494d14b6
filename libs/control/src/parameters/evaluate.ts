import { LIMITS } from '@proveout/contracts';
import { toDegrees, toRadians } from '@proveout/geometry';
import type { Binary, Operand, Unary } from '@proveout/klartext';
import { ControlError, shown } from '../fault';
import type { Run } from '../run';
import { numberFromText } from './strings';

/** 0.3 / 0.1 falls short of 3 in binary, and must not lose a whole pass for it. */
const wholePart = (value: number): number => Math.trunc(value + Math.sign(value) * 1e-10);

const UNARY: Record<Unary['operator'], (value: number) => number> = {
  NEG: (value) => -value,
  ABS: Math.abs,
  INT: wholePart,
  FRAC: (value) => value - wholePart(value),
  SGN: (value) => (value < 0 ? -1 : 1),
  SQ: (value) => value * value,
  SQRT: Math.sqrt,
  LN: Math.log,
  LOG: Math.log10,
  EXP: Math.exp,
  SIN: (degrees) => Math.sin(toRadians(degrees)),
  COS: (degrees) => Math.cos(toRadians(degrees)),
  TAN: (degrees) => (Math.abs(degrees % 180) === 90 ? NaN : Math.tan(toRadians(degrees))),
  ASIN: (value) => toDegrees(Math.asin(value)),
  ACOS: (value) => toDegrees(Math.acos(value)),
  ATAN: (value) => toDegrees(Math.atan(value)),
};

const BINARY: Record<Exclude<Binary['operator'], '||'>, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '^': (left, right) => left ** right,
  LEN: Math.hypot,
  ANG: (sine, cosine) => (toDegrees(Math.atan2(sine, cosine)) + 360) % 360,
};

export function evaluate(operand: Operand, run: Run): number {
  if (typeof operand === 'number') return operand;
  if (operand.kind === 'parameter') return run.parameters.get(operand);
  if (operand.kind === 'unary') {
    if (operand.operator === 'SGN') run.needs('itnc530', 'SGN');
    const value = evaluate(operand.operand, run);
    const result = UNARY[operand.operator](value);
    return Number.isFinite(result) ? result : fail(`${operand.operator} ${shown(value)}`);
  }
  if (operand.kind !== 'binary' || operand.operator === '||') return numberFromText(operand, run);
  if (operand.operator === '%') run.needs('itnc530', 'the remainder, %');
  const left = evaluate(operand.left, run);
  const right = evaluate(operand.right, run);
  const result = BINARY[operand.operator](left, right);
  return Number.isFinite(result)
    ? result
    : fail(`${shown(left)} ${operand.operator} ${shown(right)}`);
}

const LARGEST = 10 ** LIMITS.numberDigits;

/** Holds a result to the sizes that can be written out, so that nothing made of it overflows. */
export function usable(result: number): number {
  const size = Math.abs(result);
  if (size < LARGEST) return size * LARGEST < 1 ? 0 : result;
  const message = `The result ${result.toPrecision(3)} has more than ${LIMITS.numberDigits} digits. Check what goes into it.`;
  throw new ControlError('arithmetic', message);
}

function fail(calculation: string): never {
  throw new ControlError('arithmetic', `${calculation} has no result. Check what goes into it.`);
}
