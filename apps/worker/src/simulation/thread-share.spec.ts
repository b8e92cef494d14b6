import { threadsFor } from './thread-share';

test.each([
  ['a job alone takes every core', 1, 0, 8],
  ['three jobs share them', 3, 0, 2],
  ['more jobs than cores get one each', 9, 0, 1],
  ['a waiting job comes before threads', 1, 1, 1],
])('%s', (_, runningJobs, waitingJobs, threads) => {
  expect(threadsFor({ cores: 8, runningJobs, waitingJobs })).toBe(threads);
});
