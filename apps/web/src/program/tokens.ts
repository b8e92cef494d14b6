export type TokenKind =
  | 'label'
  | 'comment'
  | 'heading'
  | 'text'
  | 'keyword'
  | 'path'
  | 'address'
  | 'parameter'
  | 'feed'
  | 'rapid'
  | 'auxiliary';

export interface Token {
  kind: TokenKind;
  from: number;
  to: number;
}

export type Dialect = 'klartext' | 'iso' | 'plain';

/** The first rule that matches at a place wins. One with no kind steps over its text. */
type Rules = readonly (readonly [pattern: RegExp, kind?: TokenKind])[];

const SHARED: Rules = [
  [/;.*/y, 'comment'],
  [/"[^"]*"?/y, 'text'],
  [/Q[LRS]?\d+/iy, 'parameter'],
  [/M\d+/iy, 'auxiliary'],
];

const RULES: Record<Dialect, Rules> = {
  klartext: [
    [/^\s*\/?\s*\d+(?![\d.,])/y, 'label'],
    [/\*(?<=^[\s\d/]*\*).*/y, 'heading'],
    // A name is no code: the program's, or a cycle's in the operator's language.
    [/(?:BEGIN|END) PGM|CYCLE? DEF|TCH PROBE/iy, 'keyword'],
    [/(?<=(?:BEGIN|END) PGM) [^;]*|(?<=CYCLE? DEF|TCH PROBE) +[\d.]+(?: +[\p{L}./-]+(?=\s|$))*/iuy],
    ...SHARED,
    [/F ?MAX\b/iy, 'rapid'],
    [/F ?AUTO\b|(?:F[UZ]?|S)(?:[\d.]+|(?=Q))/iy, 'feed'],
    [
      /(?:LN?|LP|C[CRTP]?|CTP|RND|CHF|APPR|DEP|F(?:LT?|CT?|POL|SELECT))(?=\s|$)(?<=^[\s\d/]*[A-Z]+)/iy,
      'path',
    ],
    [/R[0LR](?=\s|$)|DR[-+](?=\s|$)/iy, 'keyword'],
    [/[A-Z]{1,4}(?=[-+]|[\d.]|Q[LR]?\d)/iy, 'address'],
    [/[\p{L}_]+/uy, 'keyword'],
  ],
  iso: [
    [/^\s*\/?\s*N\d+/iy, 'label'],
    [/^\s*%\S*/y, 'keyword'],
    ...SHARED,
    [/G0?0(?!\d)/iy, 'rapid'],
    [/G(?:0?[1-35-7]|1[0-356])(?!\d)/iy, 'path'],
    [/[GDT][\d.]+/iy, 'keyword'],
    [/[FS](?:[\d.]+|(?=Q))/iy, 'feed'],
    [/[A-Z]{1,3}(?=[-+\d.]|Q\d)/iy, 'address'],
    [/\*\s*$/y, 'label'],
    [/\p{L}+/uy],
  ],
  plain: [[/^\s*;.*/y, 'comment']],
};

/** No block is longer; colouring a line of megabytes would stall the page. */
const COLOURED_CHARACTERS = 500;

/** Each line is coloured on its own, so the last of a million costs no more than the first. */
export function tokensOf(line: string, dialect: Dialect): Token[] {
  const tokens: Token[] = [];
  const end = Math.min(line.length, COLOURED_CHARACTERS);
  for (let from = 0; from < end;) {
    const rule = RULES[dialect].find(([pattern]) => {
      pattern.lastIndex = from;
      return pattern.test(line);
    });
    const to = rule ? rule[0].lastIndex : from + 1;
    if (rule?.[1]) tokens.push({ kind: rule[1], from, to });
    from = to;
  }
  return tokens;
}

export function dialectOf(firstLines: readonly string[]): Dialect {
  if (firstLines.some((line) => /^[\s\d]*BEGIN\s*PGM/i.test(line))) return 'klartext';
  return firstLines.some((line) => /^\s*(?:%\S|N\d+\s*G)/i.test(line)) ? 'iso' : 'plain';
}
