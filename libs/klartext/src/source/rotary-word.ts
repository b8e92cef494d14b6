import { isLetter, SPACE, toUpper } from './ascii';
import { ByteSieve } from './byte-sieve';

const [A, C, P, Q] = new TextEncoder().encode('ACPQ');

/** Stops at A, B and C in either case, and at the sign before them in ASCII. */
export const rotaryLetters = (bytes: Uint8Array): ByteSieve => new ByteSieve(bytes, 0xdc, 0x40);

/** A sieve that misses no A, B or C word: it looks for such a letter with no other but Q after it. */
export function mayHoldRotaryWord(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    if (bytes[at] < A || toUpper(bytes[at]) > C) continue;
    // The A of PA and IPA is common enough to rule out here.
    if (toUpper(bytes[at]) === A && toUpper(bytes[at - 1]) === P) continue;
    let next = at + 1;
    while (next < end && bytes[next] === SPACE) next++;
    if (!isLetter(bytes[next]) || toUpper(bytes[next]) === Q) return true;
  }
  return false;
}
