import { formatClock } from './wording';

test.each([
  [0, '0:00.0'],
  [59.96, '1:00.0'],
  [245.31, '4:05.3'],
  [3845, '1:04:05'],
])('%d seconds read as %s', (seconds, clock) => {
  expect(formatClock(seconds)).toBe(clock);
});
