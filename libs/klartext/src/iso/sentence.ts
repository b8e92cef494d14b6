import type { Note, ProgramBoundary, Statement, Unit } from '../blocks';
import { Cursor, NotModelled } from '../grammar/cursor';
import { readAssignment } from '../grammar/fn-functions';
import { readPath } from '../grammar/operands';
import { statementOfStop } from '../grammar/stop';
import { codeOf, headOf } from '../source/block-text';
import { inParts, Q_CYCLE, readQCycle } from './cycles';
import { readDFunction } from './d-functions';
import { checkCode, effectOfWords, statementsOf } from './meaning';
import { certainMode, type Effect, type Modes, NO_EFFECT, OF_CALLED_PROGRAM } from './modes';
import { Words } from './words';

/** One block as the ISO file has it. It becomes one typed block or several. */
export interface Sentence {
  readonly effect: Effect;
  /** Never none. */
  statementsUnder(modes: Modes): Statement[];
}

/** `%NAME G71`: the name, and G70 for inches or G71 for millimetres. */
const BOUNDARY = /^%\s*(?:([^\s%]+?)\s*)??G7([01])(?!\d)/i;

/** The `*` that ends a block, and the transfer codes after it. */
const BLOCK_END = /\*?[\0- ]*$/y;

/** Later controls take these in ISO programs too. */
const OTHER_FORMS = /%\s*:\s*[A-Z]*:?|%\s*<>\s*%|PLANE|FUNCTION|DECLARE|TRANS|APPR|DEP/y;

const KLARTEXT_FILE = /\.H$/i;

const EMPTY: Note = { kind: 'comment', text: '' };

/** The name and unit in the first or last block, given without its number. */
export function boundaryIn(body: string): Omit<ProgramBoundary, 'kind'> | undefined {
  const match = BOUNDARY.exec(body);
  return match ? { name: match[1] ?? '', unit: match[2] === '0' ? 'inch' : 'mm' } : undefined;
}

export const fixed = (statement: Statement): Sentence => ({
  effect: NO_EFFECT,
  statementsUnder: () => [statement],
});

/** Reads the lines of one block, the first of which is line `line` of its file. */
export function readSentence(texts: readonly string[], line: number, unit: Unit): Sentence {
  const { length } = headOf(texts[0]);
  const note = noteOf(texts[0].slice(length));
  if (note) return fixed(note);
  const code = withoutEnd(codeOf(texts, true));
  const cursor = new Cursor(code, length);
  const words = new Words(cursor);
  let sentence: Sentence;
  try {
    sentence = readForm(cursor) ?? readWords(words, unit);
    if (!cursor.atEnd()) cursor.failUnexpected();
  } catch (stop) {
    // The modal words before the fault still count, so that it is not reported again at each move.
    return { ...fixed(statementOfStop(stop, code, line)), effect: effectOfWords(words) };
  }
  return {
    effect: sentence.effect,
    statementsUnder(modes) {
      try {
        const statements = sentence.statementsUnder(modes);
        return statements.length > 0 ? statements : [EMPTY];
      } catch (stop) {
        return [statementOfStop(stop, code, line)];
      }
    },
  };
}

function withoutEnd(code: string): string {
  const star = code.lastIndexOf('*');
  BLOCK_END.lastIndex = star;
  return star >= 0 && BLOCK_END.test(code) ? code.slice(0, star) : code;
}

function noteOf(body: string): Note | undefined {
  const mark = /^(?:;|\*\s*-)/.exec(body)?.[0];
  if (!mark) return undefined;
  const text = withoutEnd(body.slice(mark.length)).trim();
  return { kind: mark === ';' ? 'comment' : 'structure', text };
}

function readWords(words: Words, unit: Unit): Sentence {
  words.read((code) => checkCode(code, unit));
  const effect = effectOfWords(words);
  return { effect, statementsUnder: (modes) => statementsOf(words, modes, effect) };
}

/** The blocks that are no list of address words. */
function readForm(cursor: Cursor): Sentence | undefined {
  const other = cursor.take(OTHER_FORMS);
  if (other) throw new NotModelled(`${other.toUpperCase()} in DIN/ISO`);
  if (cursor.accept('%')) return readProgramCall(cursor);
  if (cursor.take(/G39\s*P01/y)) return readProgramCycle(cursor);
  if (cursor.take(Q_CYCLE)) return fixed(readQCycle(cursor));
  if (cursor.take(/D(?=\d)/y)) return fixed(readDFunction(cursor));
  return cursor.sees(/Q[LRS]?\d/y) ? fixed(readAssignment(cursor)) : undefined;
}

function readProgramCall(cursor: Cursor): Sentence {
  if (cursor.sees(/.*\sG7[01]/y)) throw new NotModelled('a program call with a unit');
  const path = readPath(cursor);
  const call = { kind: 'call-program', path } as const;
  if (path.kind === 'text' && KLARTEXT_FILE.test(path.text)) return fixed(call);
  return {
    effect: OF_CALLED_PROGRAM,
    statementsUnder(modes) {
      // Every program is read as if it began under G90.
      if (certainMode(modes, 'dimension') === 'G90') return [call];
      throw new NotModelled('a call of an ISO program under G91');
    },
  };
}

/** An ISO program could change the modes in every block that calls the cycle. */
function readProgramCycle(cursor: Cursor): Sentence {
  const value = readPath(cursor);
  if (value.kind !== 'text' || !KLARTEXT_FILE.test(value.text)) {
    throw new NotModelled('G39 with a program whose name does not end in .H');
  }
  return { effect: NO_EFFECT, statementsUnder: () => inParts(12, [[{ word: 'PGM', value }]]) };
}
