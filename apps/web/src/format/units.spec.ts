import { UNITS } from './units';

const { mm, inch } = UNITS;

test('shows the same quantities in either system', () => {
  const shown = (units) => [
    units.formatLength(12.7),
    units.formatFeed(254),
    units.formatVolume(2 * 25.4 ** 3),
    units.formatPosition([-0.0001, 1270, -3.175]),
  ];
  expect(shown(mm)).toEqual(['12.7 mm', '254 mm/min', '32.8 cm³', 'X0 Y1270 Z-3.175']);
  expect(shown(inch)).toEqual(['0.5 in', '10 in/min', '2 in³', 'X0 Y50 Z-0.125']);
});

test.each([
  ['0.3', 7.62],
  [' -,5 ', -12.7],
  ['1 1/4', 31.75],
  ['-1/2"', -12.7],
  ['6 MM', 6],
  ['-0', 0],
])('in inches, %j is %d mm', (text, length) => {
  expect(inch.parseLength(text)).toBe(length);
});

test('a unit that is typed overrides the preference', () => {
  expect(['2', '2 in'].map(mm.parseLength)).toEqual([2, 50.8]);
  expect(['10', '10 ipm', '10 in/min'].map(mm.parseFeed)).toEqual([10, 254, 254]);
});

test.each(['', '-', '1/0', '0/0', '1,000.5', '1e3', '3 ft'])('%j is no length', (text) => {
  expect(mm.parseLength(text)).toBeUndefined();
});
