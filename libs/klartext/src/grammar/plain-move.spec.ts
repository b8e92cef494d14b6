import fc from 'fast-check';
import { parseBlock } from './parse-block';
import { scanPlainMove } from './plain-move';

const scan = (text) => scanPlainMove(Buffer.from(`${text}\n`), 0, text.length, 3, 2);

const number = fc.oneof(
  { weight: 6, arbitrary: fc.stringMatching(/^[-+]?\d{1,3}([.,]\d{0,8})?$/) },
  fc.stringMatching(/^[-+]?0?\d{0,6}([.,]\d{0,12})?$/),
  fc.constantFrom('0', '+0', '-0', '00', '0.0'),
);
const numbered = (...letters) =>
  fc.tuple(fc.constantFrom(...letters), number).map((w) => w.join(''));
const vector = (letter) =>
  fc.tuple(...[...'XYZ'].map((axis) => numbered(letter + axis))).map((parts) => parts.join(' '));

const anyWord = fc.oneof(
  { weight: 8, arbitrary: numbered(...'XYZABCF') },
  { weight: 2, arbitrary: fc.constantFrom('R0', 'FMAX', '') },
  fc.constantFrom('R0.5', 'FMAXT', 'FM', 'RL', 'R+', 'M3', 'X1.2.3', '~', 'DR', 'DR+', 'DR-1'),
  numbered('R', 'NX', 'TZ', 'N'),
);
const direction = fc.constantFrom('DR+', 'DR-');
const OWN_WORDS = {
  L: [],
  CT: [],
  CC: [],
  C: [direction],
  CR: [direction, numbered('R')],
  LN: [vector('N'), vector('T')],
};

it('reads what CAM systems write', () => {
  expect(scan('0120 L X-1.25 Y+3 Z.5 R0 F900')).toMatchObject({
    number: 120,
    target: { X: -1.25, Y: 3, Z: 0.5 },
    feed: { value: 900 },
  });
  expect(scan('7 LN X+1 NX+0 NY+0.6 NZ+0.8 FMAX')).toMatchObject({ normal: [0, 0.6, 0.8] });
  expect(scan('8 CR X+4 R-12.5 DR-')).toMatchObject({ radius: -12.5, direction: -1 });
});

it.each(Object.entries(OWN_WORDS))(
  'agrees with the grammar on every %s that it takes',
  (opening, own) => {
    const words = fc
      .tuple(
        fc.array(anyWord, { maxLength: 3 }),
        ...own.map((word) => fc.option(word, { nil: '' })),
      )
      .map((groups) => groups.flat())
      .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }));
    let taken = 0;
    fc.assert(
      fc.property(fc.constantFrom('', '7 ', '007', ' '), words, (head, written) => {
        const text = `${head}${opening} ${written.join(' ')}`;
        const block = scan(text);
        if (!block) return;
        taken++;
        expect(block).toEqual(parseBlock([text], 3, 2));
      }),
      { seed: 1, numRuns: 1000 },
    );
    expect(taken).toBeGreaterThan(200);
  },
);
