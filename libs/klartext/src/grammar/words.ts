import { MAX_COORDINATE_MM } from '@proveout/contracts';
import {
  AXES,
  type Compensation,
  type Coordinate,
  type Direction,
  type Feed,
  INCREMENTAL,
  type MFunction,
  type Motion,
  type Operand,
} from '../blocks';
import { type Cursor, NotModelled } from './cursor';
import { takeMFunction } from './m-functions';
import { readValueOf, takeOperand } from './operands';
import { each, type Vocabulary } from './vocabulary';

export type OpenCoordinates = Record<Coordinate, Operand | undefined> & { incremental: number };

/** Always of one shape, which keeps the code that reads coordinates fast. */
export function noCoordinates(): OpenCoordinates {
  return {
    X: undefined,
    Y: undefined,
    Z: undefined,
    A: undefined,
    B: undefined,
    C: undefined,
    U: undefined,
    V: undefined,
    W: undefined,
    PR: undefined,
    PA: undefined,
    incremental: 0,
  };
}

/** The words of a block, which may come in any order, as far as they have been read. */
export class Draft {
  readonly target = noCoordinates();
  readonly values: Partial<Record<string, Operand>> = {};
  /** Words that choose, by what they choose: `{ SEQ: 'SEQ+' }`. */
  readonly choices: Partial<Record<string, string>> = {};
  readonly mFunctions: MFunction[] = [];
  compensation?: Compensation;
  direction?: Direction;
  feed?: Feed;

  motion(): Motion {
    const { compensation, feed, mFunctions } = this;
    return { compensation, feed, speedRpm: this.values.S, mFunctions };
  }

  chosen<const Word extends string>(subject: string, words: readonly Word[]): Word | undefined {
    return words.find((word) => word === this.choices[subject]);
  }
}

/** Reads what follows a word, which began at `start`, into the draft. */
export type WordReader = (cursor: Cursor, draft: Draft, word: string, start: number) => void;

export type WordReaders = Readonly<Record<string, WordReader>>;

/** Reads words up to the end of the block, or to the first that the vocabulary lacks. */
export function takeWords(cursor: Cursor, vocabulary: Vocabulary<WordReader>): Draft {
  const draft = new Draft();
  for (;;) {
    const start = cursor.mark();
    const entry = vocabulary.take(cursor);
    if (!entry) return draft;
    entry.meaning(cursor, draft, entry.word, start);
  }
}

export function readWords(cursor: Cursor, vocabulary: Vocabulary<WordReader>): Draft {
  const draft = takeWords(cursor, vocabulary);
  if (!cursor.atEnd()) cursor.failUnexpected();
  return draft;
}

export function required(cursor: Cursor, { values }: Draft, word: string): Operand {
  return values[word] ?? cursor.failExpecting(word);
}

export function refuseSecond(cursor: Cursor, first: unknown, subject: string, start: number): void {
  if (first !== undefined) cursor.fail(`The block gives ${subject} twice.`, start);
}

export const readValue: WordReader = (cursor, { values }, word, start) => {
  refuseSecond(cursor, values[word], word, start);
  values[word] = readValueOf(cursor, word, start);
};

export function valueWords(words: readonly string[]): WordReaders {
  return each(words, readValue);
}

export function choiceWords(subject: string, words: readonly string[]): WordReaders {
  return each<WordReader>(words, (cursor, { choices }, word, start) => {
    refuseSecond(cursor, choices[subject], subject, start);
    choices[subject] = word;
  });
}

function coordinateWords(coordinates: readonly Coordinate[]): WordReaders {
  const readers: Record<string, WordReader> = {};
  for (const coordinate of coordinates) {
    readers[coordinate] = readers[`I${coordinate}`] = (cursor, { target }, word, start) => {
      refuseSecond(cursor, target[coordinate], coordinate, start);
      const value = readValueOf(cursor, word, start);
      if (typeof value === 'number' && Math.abs(value) > MAX_COORDINATE_MM) {
        cursor.fail(
          `${word} is outside the range of ±${MAX_COORDINATE_MM}.`,
          start,
          'limit-exceeded',
        );
      }
      target[coordinate] = value;
      if (word !== coordinate) target.incremental |= INCREMENTAL[coordinate];
    };
  }
  return readers;
}

export const AXIS_WORDS = coordinateWords(AXES);

export const POLAR_WORDS = coordinateWords(['PR', 'PA']);

export const M_WORDS: WordReaders = {
  M: (cursor, draft) => {
    const mFunction = takeMFunction(cursor);
    if (mFunction) draft.mFunctions.push(mFunction);
  },
};

function feedWord(kind: Feed['kind']): WordReader {
  return (cursor, draft, word, start) => {
    refuseSecond(cursor, draft.feed, 'the feed', start);
    if (kind === 'max' || kind === 'auto') {
      draft.feed = { kind };
      return;
    }
    // Older controls print an F with no value where the feed stays as it is.
    const value = word === 'F' ? takeOperand(cursor) : readValueOf(cursor, word, start);
    if (typeof value === 'number' && value < 0) cursor.fail('A feed cannot be negative.', start);
    if (value !== undefined) draft.feed = { kind, value };
  };
}

export const FEED_WORDS: WordReaders = {
  F: feedWord('per-minute'),
  FU: feedWord('per-revolution'),
  FZ: feedWord('per-tooth'),
  'F MAX': feedWord('max'),
  'F AUTO': feedWord('auto'),
  ...each<WordReader>(['FT', 'FMAXT'], (_cursor, _draft, word) => {
    throw new NotModelled(`${word}, a feed given as a time`);
  }),
};
