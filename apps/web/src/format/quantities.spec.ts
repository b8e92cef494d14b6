import { formatDuration, formatSize } from './quantities';

test.each([
  [0, '0 s'],
  [12.34, '12.3 s'],
  [59.97, '1 min 00 s'],
  [119.6, '2 min 00 s'],
  [3599.7, '1 h 00 min'],
  [26 * 3600 + 5 * 60, '26 h 05 min'],
])('%d seconds read as %s', (seconds, text) => {
  expect(formatDuration(seconds)).toBe(text);
});

test('large quantities move to the next unit', () => {
  expect([999, 1500, 999_999].map(formatSize)).toEqual(['999 B', '1.5 kB', '1 MB']);
});
