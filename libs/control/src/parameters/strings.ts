import { LIMITS } from '@proveout/contracts';
import type { Expression, Operand, StringFunction } from '@proveout/klartext';
import { ControlError, shown } from '../fault';
import type { Run } from '../run';

const MAX_DECIMALS = 15;

type Arguments = StringFunction['arguments'];
type Functions<Result> = Partial<
  Record<StringFunction['name'], (given: Arguments, run: Run) => Result>
>;

function given(operand: Operand | undefined, word: string): Operand {
  if (operand !== undefined) return operand;
  throw new ControlError('syntax', `The string function needs ${word}.`);
}

function countOf(operand: Operand, word: string, max: number, run: Run): number {
  const count = run.number(operand);
  if (count >= 0 && count <= max) return Math.trunc(count);
  throw new ControlError('arithmetic', `${word} is ${shown(count)}. It must be from 0 to ${max}.`);
}

const source = ({ SRC }: Arguments, run: Run): string => run.text(given(SRC, 'SRC_'));
const sought = ({ SEA }: Arguments, run: Run): string => run.text(given(SEA, 'SEA_'));
const start = ({ BEG = 0 }: Arguments, run: Run): number =>
  countOf(BEG, 'BEG', LIMITS.textCharacters, run);

const TEXT_FUNCTIONS: Functions<string> = {
  TOCHAR({ DAT, DECIMALS }, run) {
    const value = run.number(given(DAT, 'DAT'));
    if (DECIMALS === undefined) return `${Number(value.toFixed(7))}`;
    return value.toFixed(countOf(DECIMALS, 'DECIMALS', MAX_DECIMALS, run));
  },
  SUBSTR(words, run) {
    const from = start(words, run);
    const length = countOf(given(words.LEN, 'LEN'), 'LEN', LIMITS.textCharacters, run);
    return source(words, run).slice(from, from + length);
  },
};

const NUMBER_FUNCTIONS: Functions<number> = {
  TONUMB(words, run) {
    const text = source(words, run).trim();
    if (/^[+-]?(\d+([.,]\d*)?|[.,]\d+)$/.test(text)) return Number(text.replace(',', '.'));
    throw new ControlError('arithmetic', `TONUMB cannot make a number of "${text}".`);
  },
  /** Text that is not found gives the length of the text that was searched. */
  INSTR(words, run) {
    const text = source(words, run);
    const place = text.indexOf(sought(words, run), start(words, run));
    return place < 0 ? text.length : place;
  },
  STRLEN: (words, run) => source(words, run).length,
  STRCOMP(words, run) {
    const [first, second] = [source(words, run), sought(words, run)];
    return Number(first > second) - Number(first < second);
  },
};

export function isText(operand: Operand): boolean {
  if (typeof operand === 'number') return false;
  if (operand.kind === 'parameter') return operand.bank === 'QS';
  if (operand.kind === 'string-function') return operand.name in TEXT_FUNCTIONS;
  return operand.kind === 'text' || operand.operator === '||';
}

export function evaluateText(operand: Operand, run: Run): string {
  if (typeof operand !== 'number' && isText(operand)) {
    if (operand.kind === 'text') return operand.text;
    if (operand.kind === 'parameter') return run.parameters.getText(operand);
    if (operand.kind === 'binary') return joined(run.text(operand.left), run.text(operand.right));
    const text =
      operand.kind === 'string-function' && TEXT_FUNCTIONS[operand.name]?.(operand.arguments, run);
    if (typeof text === 'string') return text;
  }
  throw new ControlError('syntax', 'A number stands where text is needed. Convert it with TOCHAR.');
}

export function numberFromText(operand: Expression, run: Run): number {
  const value =
    operand.kind === 'string-function' && NUMBER_FUNCTIONS[operand.name]?.(operand.arguments, run);
  if (typeof value === 'number') return value;
  throw new ControlError('syntax', 'Text stands where a number is needed. Convert it with TONUMB.');
}

function joined(left: string, right: string): string {
  if (left.length + right.length <= LIMITS.textCharacters) return left + right;
  const message = `The joined text is longer than the ${LIMITS.textCharacters} characters that a string can hold.`;
  throw new ControlError('arithmetic', message);
}
