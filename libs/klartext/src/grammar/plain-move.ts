import type {
  Block,
  BlockOf,
  Coordinates,
  Direction,
  Feed,
  MFunction,
  NormalLine,
} from '../blocks';
import { isDigit, SPACE } from '../source/ascii';
import { PlainWords, WORD } from './plain-words';

const MOST_NUMBER_DIGITS = 15;
const LONGEST_OPENING = 2;

const AXES = WORD.X | WORD.Y | WORD.Z | WORD.A | WORD.B | WORD.C;
const MOTION = AXES | WORD.F | WORD.FMAX | WORD.R0;
const DIRECTIONS = WORD['DR+'] | WORD['DR-'];
const NORMAL = WORD.NX | WORD.NY | WORD.NZ;
const TOOL_DIRECTION = WORD.TX | WORD.TY | WORD.TZ;

const RAPID: Feed = { kind: 'max' };
const NO_M_FUNCTIONS: readonly MFunction[] = [];

const words = new PlainWords();

type PlainMove<Kind> = Omit<BlockOf<'line'>, 'kind'> & { readonly kind: Kind };

interface Form {
  readonly mayHave: number;
  /** Makes the block from `words`, unless they leave something for the grammar to object to. */
  readonly build: (line: number, number: number) => Block | undefined;
}

const FORMS: Record<string, Form> = {
  L: { mayHave: MOTION, build: (line, number) => move('line', line, number) },
  CT: { mayHave: MOTION, build: (line, number) => move('tangent-arc', line, number) },
  LN: {
    mayHave: MOTION | NORMAL | TOOL_DIRECTION,
    build(line, number) {
      if (isPartOnly(NORMAL) || isPartOnly(TOOL_DIRECTION)) return undefined;
      const vectors = { normal: vector(WORD.NX), toolDirection: vector(WORD.TX) };
      return Object.assign(move('normal-line', line, number), vectors);
    },
  },
  C: {
    mayHave: MOTION | DIRECTIONS,
    build: (line, number) => Object.assign(move('arc', line, number), { direction: direction() }),
  },
  CR: {
    mayHave: MOTION | DIRECTIONS | WORD.R,
    build(line, number) {
      if (!words.has(WORD.R)) return undefined;
      const bend = { radius: words.value(WORD.R), direction: direction() };
      return Object.assign(move('radius-arc', line, number), bend);
    },
  },
  CC: {
    mayHave: AXES,
    build: (line, number) => ({
      kind: 'circle-centre',
      centre: coordinates(),
      line,
      number,
      skippable: false,
      doubt: undefined,
    }),
  },
};

/** By the bytes of the opening word, taken as one number. */
const FORM_BY_OPENING = new Map(
  Object.entries(FORMS).map(([opening, form]) => [
    new TextEncoder().encode(opening).reduce((key, byte) => 256 * key + byte, 0),
    form,
  ]),
);

/**
 * The fast path for what CAM systems write by the million: lines and arcs with absolute numbers, R0,
 * and F or FMAX, parted by spaces. For anything else it gives undefined and leaves the block to the grammar.
 */
export function scanPlainMove(
  bytes: Uint8Array,
  start: number,
  end: number,
  line: number,
  index: number,
): Block | undefined {
  let at = start;
  let number = 0;
  while (at < end && isDigit(bytes[at])) number = number * 10 + (bytes[at++] & 0xf);
  if (at === start) number = index;
  if (at - start > MOST_NUMBER_DIGITS) return undefined;
  while (at < end && bytes[at] === SPACE) at++;

  let opening = 0;
  const last = Math.min(end, at + LONGEST_OPENING);
  while (at < last && bytes[at] > SPACE) opening = 256 * opening + bytes[at++];
  const form = FORM_BY_OPENING.get(opening);
  if (!form || !words.scan(bytes, at, end) || words.has(~form.mayHave)) return undefined;
  if (hasAll(WORD.F | WORD.FMAX) || hasAll(DIRECTIONS)) return undefined;
  return form.build(line, number);
}

const hasAll = (set: number): boolean => (words.given & set) === set;

const isPartOnly = (set: number): boolean => words.has(set) && !hasAll(set);

function move<const Kind>(kind: Kind, line: number, number: number): PlainMove<Kind> {
  return {
    kind,
    target: coordinates(),
    compensation: words.has(WORD.R0) ? 'R0' : undefined,
    feed: feed(),
    speedRpm: undefined,
    mFunctions: NO_M_FUNCTIONS,
    line,
    number,
    skippable: false,
    doubt: undefined,
  };
}

/** In the order of `noCoordinates`, so that V8 gives both one shape. */
function coordinates(): Coordinates {
  return {
    X: words.valueIfGiven(WORD.X),
    Y: words.valueIfGiven(WORD.Y),
    Z: words.valueIfGiven(WORD.Z),
    A: words.valueIfGiven(WORD.A),
    B: words.valueIfGiven(WORD.B),
    C: words.valueIfGiven(WORD.C),
    U: undefined,
    V: undefined,
    W: undefined,
    PR: undefined,
    PA: undefined,
    incremental: 0,
  };
}

function feed(): Feed | undefined {
  if (words.has(WORD.F)) return { kind: 'per-minute', value: words.value(WORD.F) };
  return words.has(WORD.FMAX) ? RAPID : undefined;
}

function direction(): Direction | undefined {
  if (!words.has(DIRECTIONS)) return undefined;
  return words.has(WORD['DR+']) ? 1 : -1;
}

/** The bits of a vector's Y and Z follow that of its X. */
function vector(x: number): NormalLine['normal'] {
  return words.has(x) ? [words.value(x), words.value(x << 1), words.value(x << 2)] : undefined;
}
