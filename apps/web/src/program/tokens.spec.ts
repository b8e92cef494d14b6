import { dialectOf, tokensOf } from './tokens';

const coloured = (line, dialect) =>
  tokensOf(line, dialect)
    .map(({ kind, from, to }) => `${kind}:${line.slice(from, to)}`)
    .join(' | ');

test.each([
  [
    '7 L IX-2.5 R0 FMAX M3',
    'label:7 | path:L | address:IX | keyword:R0 | rapid:FMAX | auxiliary:M3',
  ],
  [
    '8 CR X+Q1 R+5 DR- FQ2',
    'label:8 | path:CR | address:X | parameter:Q1 | address:R | keyword:DR- | feed:F | parameter:Q2',
  ],
  [
    '3 TOOL CALL "A;B" Z S900 ;M3',
    'label:3 | keyword:TOOL | keyword:CALL | text:"A;B" | keyword:Z | feed:S900 | comment:;M3',
  ],
  ['4 * - L X+1', 'label:4 | heading:* - L X+1'],
  ['5 Q1 = Q2 * 3', 'label:5 | parameter:Q1 | parameter:Q2'],
  ['9 CYCL DEF 200 VRTÁNÍ ~', 'label:9 | keyword:CYCL DEF'],
  ['0 BEGIN PGM M8_F1 MM', 'label:0 | keyword:BEGIN PGM'],
])('colours the Klartext of %s', (line, expected) => {
  expect(coloured(line, 'klartext')).toBe(expected);
});

test('tells rapids from feed moves and other codes in DIN/ISO', () => {
  expect(coloured('N10 G00G01 G17X+5 F80*', 'iso')).toBe(
    'label:N10 | rapid:G00 | path:G01 | keyword:G17 | address:X | feed:F80 | label:*',
  );
});

test.each([
  ['klartext', ['; header', '0 BEGIN PGM A MM']],
  ['iso', ['%A G71 *']],
  ['plain', ['BEGIN TOOL.T MM']],
])('knows a file as %s', (dialect, lines) => {
  expect(dialectOf(lines)).toBe(dialect);
});
