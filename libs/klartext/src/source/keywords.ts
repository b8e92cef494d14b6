import { type Keyword, KEYWORDS } from '../program';
import { isBlank, isDigit, SLASH, toUpper } from './ascii';

const NO_KEYWORD = 0;

/** A keyword as the byte that stands for it in the index. */
export function keywordCode(keyword: Keyword): number {
  return KEYWORDS.indexOf(keyword) + 1;
}

const N = 'N'.charCodeAt(0);

/** Its bytes in UTF-8; a code page has the second alone. */
const NO_BREAK_SPACE = [0xc2, 0xa0];

const BY_INITIAL = Array.from({ length: 256 }, (_, initial) =>
  KEYWORDS.filter((keyword) => keyword.charCodeAt(0) === toUpper(initial)).map((keyword) => ({
    letters: new TextEncoder().encode(keyword),
    code: keywordCode(keyword),
  })),
);

const PRECEDES_KEYWORD = Uint8Array.from({ length: 256 }, (_, byte) => +precedesKeyword(byte));

/** The code of the keyword that follows the slash and the block number of a line. */
export function keywordAt(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && PRECEDES_KEYWORD[bytes[at]]) at++;
  if (at === end) return NO_KEYWORD;
  for (const { letters, code } of BY_INITIAL[bytes[at]]) {
    let matched = 1;
    while (matched < letters.length && toUpper(bytes[at + matched]) === letters[matched]) matched++;
    if (matched === letters.length) return code;
  }
  return NO_KEYWORD;
}

function precedesKeyword(byte: number): boolean {
  return (
    isDigit(byte) ||
    isBlank(byte) ||
    byte === SLASH ||
    toUpper(byte) === N ||
    NO_BREAK_SPACE.includes(byte)
  );
}
