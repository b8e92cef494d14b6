import { MAX_COORDINATE_MM } from '@proveout/contracts';

const SPACE = 0x20;
const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** Up to 15 digits and their power of ten are exact, so one division rounds as `Number` does. */
const POWERS_OF_TEN = Float64Array.from({ length: 16 }, (_, digits) => Number(`1e${digits}`));

/** A bit for each word. Those below `FMAX` have a number after them. */
export const WORD = {
  X: 1 << 0,
  Y: 1 << 1,
  Z: 1 << 2,
  A: 1 << 3,
  B: 1 << 4,
  C: 1 << 5,
  F: 1 << 6,
  R: 1 << 7,
  NX: 1 << 8,
  NY: 1 << 9,
  NZ: 1 << 10,
  TX: 1 << 11,
  TY: 1 << 12,
  TZ: 1 << 13,
  FMAX: 1 << 14,
  R0: 1 << 15,
  'DR+': 1 << 16,
  'DR-': 1 << 17,
} as const;

const placeOf = (bit: number): number => 31 - Math.clz32(bit);

/** The words as a tree of their letters: 256 branches a node, and 0 for no branch. */
const branches = new Uint8Array(256 * 32);
const wordAtNode = [0];
for (const [word, bit] of Object.entries(WORD)) {
  let node = 0;
  for (const byte of new TextEncoder().encode(word)) {
    node = branches[256 * node + byte] ||= wordAtNode.push(0) - 1;
  }
  wordAtNode[node] = bit;
}

/** The words of one block, read straight from its bytes. Each `scan` overwrites the last. */
export class PlainWords {
  /** The bits of the words that the block has. */
  given = 0;
  private readonly values = new Float64Array(placeOf(WORD.FMAX));

  /** False unless all are known words with literal numbers, each once and after a space. */
  scan(bytes: Uint8Array, start: number, end: number): boolean {
    let given = 0;
    for (let at = start; at < end;) {
      if (bytes[at++] !== SPACE) return false;
      if (at === end || bytes[at] === SPACE) continue;
      let node = 0;
      while (at < end && branches[256 * node + bytes[at]] !== 0) {
        node = branches[256 * node + bytes[at++]];
      }
      const word = wordAtNode[node];
      if (word === 0 || given & word) return false;
      given |= word;
      if (word < WORD.FMAX) at = this.scanNumber(bytes, at, end, word);
      if (at < 0) return false;
    }
    this.given = given;
    return true;
  }

  has(words: number): boolean {
    return (this.given & words) !== 0;
  }

  /** Of a word that the block has. */
  value(word: number): number {
    return this.values[placeOf(word)];
  }

  valueIfGiven(word: number): number | undefined {
    return this.has(word) ? this.value(word) : undefined;
  }

  /** Returns where the number ends, or -1. */
  private scanNumber(bytes: Uint8Array, start: number, end: number, word: number): number {
    const negative = bytes[start] === MINUS;
    let at = negative || bytes[start] === PLUS ? start + 1 : start;
    let mantissa = 0;
    let digits = 0;
    let wholeDigits = -1;
    for (; at < end; at++) {
      const byte = bytes[at];
      if (byte >= ZERO && byte <= ZERO + 9) {
        mantissa = mantissa * 10 + (byte - ZERO);
        digits++;
      } else if ((byte === POINT || byte === COMMA) && wholeDigits < 0) wholeDigits = digits;
      else break;
    }
    if (digits === 0 || digits >= POWERS_OF_TEN.length) return -1;
    const size = wholeDigits < 0 ? mantissa : mantissa / POWERS_OF_TEN[digits - wholeDigits];
    if (size > MAX_COORDINATE_MM || (negative && word === WORD.F)) return -1;
    this.values[placeOf(word)] = negative ? 0 - size : size;
    return at;
  }
}
