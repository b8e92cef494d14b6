import type { Block, Note, Statement } from '../blocks';
import { codeOf, headOf, takesList } from '../source/block-text';
import { Cursor } from './cursor';
import { readStatement } from './statement';
import { statementOfStop } from './stop';

/** Reads the lines of one block, the first of which is line `line` of its file. */
export function parseBlock(lines: readonly string[], line: number, index: number): Block {
  const { number = index, skippable, length } = headOf(lines[0]);
  const body = lines[0].slice(length);
  if (body === '' || body[0] === ';' || body[0] === '*') {
    return { ...noteOf(body, lines.slice(1)), line, number, skippable };
  }
  const code = codeOf(lines, takesList(body));
  const cursor = new Cursor(code, length);
  const statement = statementOrFault(cursor, code, line);
  const doubt = statement.kind === 'invalid' ? undefined : cursor.doubt;
  return Object.assign(statement, { line, number, skippable, doubt });
}

function noteOf(body: string, moreLines: readonly string[]): Note {
  const structure = body.startsWith('*');
  const parts = [body.replace(structure ? /^\*\s*-?/ : /^;/, ''), ...moreLines];
  const text = parts
    .map((part) =>
      part
        .trim()
        .replace(/(?<!~)~$/, '')
        .trimEnd(),
    )
    .filter(Boolean)
    .join(' ');
  return { kind: structure ? 'structure' : 'comment', text };
}

function statementOrFault(cursor: Cursor, code: string, line: number): Statement {
  try {
    return readStatement(cursor);
  } catch (stop) {
    return statementOfStop(stop, code, line);
  }
}
