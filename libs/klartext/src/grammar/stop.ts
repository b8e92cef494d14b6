import type { Span, Statement } from '../blocks';
import { Fault, NotModelled } from './cursor';

/** What stands for a block whose reader threw `stop`. Any other error is thrown on. */
export function statementOfStop(stop: unknown, code: string, line: number): Statement {
  if (stop instanceof NotModelled) return { kind: 'unmodelled', construct: stop.construct };
  if (!(stop instanceof Fault)) throw stop;
  return {
    kind: 'invalid',
    code: stop.code,
    message: stop.message,
    span: spanOf(stop, code, line),
  };
}

function spanOf({ start, length }: Fault, code: string, firstLine: number): Span {
  const above = code.slice(0, start).split('\n');
  return { line: firstLine + above.length - 1, column: above[above.length - 1].length + 1, length };
}
