import { feedEnvelope } from './feed-envelope';

test('keeps the briefest slow block, and leaves rapids and waits out', () => {
  const steps = {
    count: 5,
    startS: [0, 1, 2.5, 2.501, 3, 4],
    programmedFeeds: [Infinity, 500, 500, 800, 0],
    reachedFeeds: [9000, 490, 20, 700, 0],
  };
  expect(feedEnvelope(steps, 4, 4)).toEqual([
    undefined,
    { programmed: 500, least: 490, most: 490 },
    { programmed: 800, least: 20, most: 700 },
    undefined,
  ]);
});
