import { readStopwatch } from './stopwatch';

test.each([
  ['754.5', 754.5],
  [' 754,5 ', 754.5],
  ['12:34', 754],
  ['90:00', 5400],
  ['1:02:03.5', 3723.5],
])('%s is %d seconds', (text, seconds) => {
  expect(readStopwatch(text)).toBe(seconds);
});

test.each(['', '-3', '12 min', '1:75', '1:5', '1:100', '1:60:00', '1:02:03:04', '1e3'])(
  '"%s" is no time',
  (text) => {
    expect(readStopwatch(text)).toBeUndefined();
  },
);
