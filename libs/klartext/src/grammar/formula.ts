import { LIMITS } from '@proveout/contracts';
import { type Binary, type Operand, type StringFunction, UNARY_OPERATORS } from '../blocks';
import { type Cursor, NotModelled } from './cursor';
import { negated, takeName, takeNumber, takeOperand, takeParameter, takeText } from './operands';

/** From the loosest to the tightest. Powers bind tighter still, and signs and functions most. */
const PRECEDENCE: readonly (readonly Binary['operator'][])[] = [
  ['||'],
  ['+', '-'],
  ['*', '/', '%'],
];

const FUNCTIONS = UNARY_OPERATORS.toSorted((a, b) => b.length - a.length);
const STRING_FUNCTIONS = ['TOCHAR', 'SUBSTR', 'TONUMB', 'INSTR', 'STRLEN', 'STRCOMP'] as const;
const STRING_ARGUMENTS = ['DAT', 'DECIMALS', 'SRC', 'SEA', 'BEG', 'LEN'] as const;
const SYSTEM_FUNCTIONS = ['SYSSTR', 'CFGREAD', 'FMT'];

export function readFormula(cursor: Cursor): Operand {
  return new Formula(cursor).chain(0);
}

class Formula {
  private nesting = 0;
  private operands = 0;

  constructor(private readonly cursor: Cursor) {}

  chain(level: number): Operand {
    if (level === PRECEDENCE.length) return this.power();
    let left = this.chain(level + 1);
    for (;;) {
      const operator = this.cursor.acceptOneOf(PRECEDENCE[level]);
      if (!operator) return left;
      left = { kind: 'binary', operator, left, right: this.chain(level + 1) };
    }
  }

  private power(): Operand {
    const left = this.factor();
    if (!this.cursor.accept('^')) return left;
    return { kind: 'binary', operator: '^', left, right: this.nested(() => this.power()) };
  }

  private factor(): Operand {
    const { cursor } = this;
    const sign = cursor.acceptOneOf(['+', '-']);
    if (sign) {
      const operand = this.nested(() => this.factor());
      return sign === '-' ? negated(operand) : operand;
    }
    if (cursor.accept('(')) {
      const inner = this.nested(() => this.chain(0));
      if (!cursor.accept(')')) cursor.failExpecting('a closing bracket');
      return inner;
    }
    const name = cursor.acceptOneOf(STRING_FUNCTIONS);
    if (name) return this.stringFunction(name);
    const operator = cursor.acceptOneOf(FUNCTIONS);
    if (operator) return { kind: 'unary', operator, operand: this.nested(() => this.factor()) };
    return this.value();
  }

  private value(): Operand {
    const { cursor } = this;
    if (++this.operands > LIMITS.formulaOperands) {
      this.exceed(`has more than ${LIMITS.formulaOperands} values`);
    }
    if (cursor.accept('PI')) return Math.PI;
    const system = cursor.acceptOneOf(SYSTEM_FUNCTIONS);
    if (system) throw new NotModelled(system);
    return (
      takeNumber(cursor) ??
      takeParameter(cursor) ??
      takeText(cursor) ??
      cursor.failExpecting('a number, a Q parameter or a function')
    );
  }

  private stringFunction(name: StringFunction['name']): StringFunction {
    const { cursor } = this;
    const values: Partial<Record<(typeof STRING_ARGUMENTS)[number], Operand>> = {};
    cursor.expect('(');
    do {
      const word = cursor.expectOneOf(STRING_ARGUMENTS);
      cursor.accept('_');
      values[word] = takeName(cursor) ?? takeOperand(cursor) ?? cursor.failExpecting('a value');
    } while (!cursor.accept(')'));
    return { kind: 'string-function', name, arguments: values };
  }

  private nested(read: () => Operand): Operand {
    if (++this.nesting > LIMITS.formulaNesting) {
      this.exceed(`is nested more than ${LIMITS.formulaNesting} deep`);
    }
    const operand = read();
    this.nesting--;
    return operand;
  }

  private exceed(what: string): never {
    return this.cursor.fail(
      `The formula ${what}. Split it over several blocks.`,
      this.cursor.mark(),
      'limit-exceeded',
    );
  }
}
