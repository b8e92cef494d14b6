import { endsBefore, segmentsOfKind, stretchUnderWay } from './segments';

test('segments are sorted by kind and found by their place in the run', () => {
  const feeds = segmentsOfKind(Uint8Array.of(1, 0, 0, 2, 1, 0), 0);
  expect([...feeds]).toEqual([1, 2, 2, 3, 5, 6]);
  const counts = [0, 1, 2, 3, 5, 6].map((segment) => endsBefore(feeds, segment) / 2);
  expect(counts).toEqual([0, 0, 1, 2, 2, 3]);
});

test('the segment under way ends at the tool, and the path is left as it was', () => {
  const points = Float32Array.of(0, 0, 0, 10, 0, 0, 10, 8, -4);
  expect([...stretchUnderWay(points, 1.25)]).toEqual([10, 0, 0, 10, 2, -1]);
  expect(points[7]).toBe(8);
});
