import { LIMITS } from '@proveout/contracts';
import { advance2, polarPoint, toRadians, type Vec2 } from '@proveout/geometry';
import type { BlockOf, Pattern, PatternWord } from '@proveout/klartext';
import { ControlError, shown } from '../../fault';
import type { Run } from '../../run';
import { replacePointTable, type TablePoint } from './point-table';

/** The words of one shape. One that is left out is 0. */
interface Words {
  readonly origin: Vec2;
  readonly surfaceMm: number;
  mm(word: PatternWord): number;
  degrees(word: PatternWord): number;
  count(word: PatternWord): number;
}

type Cell = readonly [column: number, line: number];

const SHAPES: Record<Pattern['shape'], (words: Words) => Iterable<Vec2>> = {
  POS: ({ origin }) => [origin],
  ROW: (words) =>
    upTo(words.count('NUM')).map((index) =>
      polarPoint(words.origin, index * words.mm('D'), toRadians(words.degrees('ROT'))),
    ),
  PAT: (words) => onGrid(words, toAndFro),
  FRAME: (words) => onGrid(words, onceRound),
  CIRC: (words) => onCircle(words, 360 / words.count('NUM')),
  PITCHCIRC: (words) => onCircle(words, words.degrees('STEP')),
};

/** PATTERN DEF. Parameters in it are read now, and not at the call. */
export function definePattern({ patterns }: BlockOf<'pattern-def'>, run: Run): void {
  run.needs('itnc530', 'PATTERN DEF');
  replacePointTable(undefined, run);
  const points: TablePoint[] = [];
  for (const pattern of patterns) {
    const words = wordsOf(pattern, points.at(-1), run);
    const { surfaceMm } = words;
    for (const point of SHAPES[pattern.shape](words)) {
      if (points.push({ point, surfaceMm, clearanceHeightMm: -Infinity }) > LIMITS.patternPoints) {
        const message = `The pattern has more than ${LIMITS.patternPoints} points. Check its numbers.`;
        throw new ControlError('limit-exceeded', message);
      }
    }
  }
  run.budget.spendMoves(points.length);
  replacePointTable(points, run);
}

function wordsOf({ shape, values }: Pattern, last: TablePoint | undefined, run: Run): Words {
  const mm = (word: PatternWord): number => run.lengthMm(values[word] ?? 0);
  const along = (axis: 'X' | 'Y' | 'Z', lastMm: number | undefined): number => {
    if (values[`I${axis}`] === undefined) return mm(axis);
    if (lastMm !== undefined) return lastMm + mm(`I${axis}`);
    throw new ControlError('syntax', `The first point of PATTERN DEF cannot have I${axis}.`);
  };
  return {
    origin: [along('X', last?.point[0]), along('Y', last?.point[1])],
    surfaceMm: along('Z', last?.surfaceMm),
    mm,
    degrees: (word) => run.angleDeg(values[word] ?? 0),
    count(word) {
      const count = run.number(values[word] ?? 0);
      if (Number.isInteger(count) && count >= 0 && count <= LIMITS.patternPoints) return count;
      const message = `${word} of ${shape} is ${shown(count)}. It must be a whole number from 0 to ${LIMITS.patternPoints}.`;
      throw new ControlError('cycle-parameter', message);
    },
  };
}

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

const onCircle = (words: Words, stepDegrees: number): Vec2[] =>
  upTo(words.count('NUM')).map((index) =>
    polarPoint(
      words.origin,
      words.mm('D') / 2,
      toRadians(words.degrees('START') + index * stepDegrees),
    ),
  );

/** ROT turns the whole grid; ROTX and ROTY turn one of its axes further. */
function* onGrid(
  words: Words,
  order: (columns: number, lines: number) => Iterable<Cell>,
): Generator<Vec2> {
  const turned = (degrees: number): Vec2 =>
    polarPoint([0, 0], 1, toRadians(words.degrees('ROT') + degrees));
  const [along, across] = [turned(words.degrees('ROTX')), turned(90 + words.degrees('ROTY'))];
  const [columnMm, lineMm] = [words.mm('DX'), words.mm('DY')];
  for (const [column, line] of order(words.count('NUMX'), words.count('NUMY'))) {
    yield advance2(advance2(words.origin, across, line * lineMm), along, column * columnMm);
  }
}

function* toAndFro(columns: number, lines: number): Generator<Cell> {
  for (const line of upTo(lines)) {
    for (const step of upTo(columns)) yield [line % 2 === 0 ? step : columns - 1 - step, line];
  }
}

function* onceRound(columns: number, lines: number): Generator<Cell> {
  if (columns < 2 || lines < 2) return yield* toAndFro(columns, lines);
  const [right, top] = [columns - 1, lines - 1];
  for (const step of upTo(right)) yield [step, 0];
  for (const step of upTo(top)) yield [right, step];
  for (const step of upTo(right)) yield [right - step, top];
  for (const step of upTo(top)) yield [0, top - step];
}
