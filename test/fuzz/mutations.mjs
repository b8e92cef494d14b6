const NUMBER = /\d+(\.\d+)?/g;
const TOKEN = /[A-Za-z]+|[+-]?[\d.]+|[^\s\w]/g;

const ODD_NUMBERS = [
  ...'0 0 0 1 2 0.5 0.0001 90 180 360 999 99999.9999 4294967296 1e308 1e-320 . NaN Q99'.split(' '),
  '9'.repeat(400),
];
const ODD_TOKENS = '~ ; " / * ( ) - RL RR R0 FMAX M91 M99 M128 IX+0 null [] constructor'.split(' ');

/** Mulberry32, stirred so that neighbouring seeds and cases share nothing. */
export function dice(seed, index) {
  let state = Math.imul(seed, 0x9e3779b1) ^ Math.imul(index + 1, 0x85ebca6b);
  const below = (count) => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return Math.floor((((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32) * count);
  };
  return { below, pick: (list) => list[below(list.length)] };
}

const replacing = (pattern, replace) => (text, roll) => {
  const match = roll.pick([...text.matchAll(pattern)]);
  if (!match) return text;
  const after = text.slice(match.index + match[0].length);
  return text.slice(0, match.index) + replace(match[0], roll, text) + after;
};

const onLines = (change) => (text, roll) => {
  const lines = text.split('\n');
  change(lines, roll.below(lines.length), roll.below(lines.length));
  return lines.join('\n');
};

/** Not a block's own number, which changes nothing. */
const VALUE = new RegExp(`(?<!^\\d*)${NUMBER.source}`, 'gm');
const oddNumber = replacing(VALUE, (_, roll) => roll.pick(ODD_NUMBERS));

/** Numbers come up most often, because a program that still reads reaches the deepest code. */
export const MUTATIONS = [
  oddNumber,
  oddNumber,
  oddNumber,
  replacing(VALUE, (_, roll, text) => roll.pick(text.match(NUMBER))),
  replacing(VALUE, (number, roll) => `${number * roll.pick([0.01, 0.5, 2, 100])}`),
  replacing(/[+-]|(?<=[=:] ?)(?=\d)/g, (sign) => (sign === '-' ? '+' : '-')),
  replacing(/[^]/g, (_, roll) => String.fromCharCode(roll.below(256))),
  replacing(/[^]/g, () => ''),
  replacing(TOKEN, () => ''),
  replacing(TOKEN, (_, roll, text) => roll.pick(text.match(TOKEN))),
  replacing(TOKEN, (token, roll) => `${roll.pick(['', `${token} `])}${roll.pick(ODD_TOKENS)}`),
  onLines((lines, one, other) => ([lines[one], lines[other]] = [lines[other], lines[one]])),
  onLines((lines, one) => lines.splice(one, 1)),
  onLines((lines, one) => lines.splice(one, 0, lines[one])),
  onLines((lines, one, other) => lines.splice(other, 0, ...lines.slice(one, one + 3))),
  (text, roll) => text.slice(0, roll.below(text.length)),
];

const UNREADABLE = [
  'WOBBLE X+5',
  'L X+1 Y+',
  'L X+5 K7?',
  '@#$%',
  'CYCL DEF',
  'G777 X+1',
  'X+1..2',
];

/** Each of these leaves a block unread, wherever it strikes. */
export const SPOILERS = [
  (text, roll) => {
    const starts = [...text.matchAll(/^N?\d+ /gm)].slice(1);
    const { index, 0: number } = roll.pick(starts);
    return `${text.slice(0, index)}${number}${roll.pick(UNREADABLE)}\n${text.slice(index)}`;
  },
  (text, roll) => text.slice(0, roll.below(text.trimEnd().lastIndexOf('\n'))),
];
