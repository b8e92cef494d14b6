import { Regions } from './regions';

test('on a gentle slope, a region lies at its deep end', () => {
  const regions = new Regions({ origin: [0, 0, 0], spacingMm: 1, counts: [102, 3, 3] });
  for (let x = 0; x <= 100; x++) {
    regions.add({ position: [x, 1, 1], depthMm: 0.1 + 0.0005 * x, mark: 1, areaMm2: 1 }, 1);
  }
  const [{ position, depthMm }] = regions.gather();
  expect(depthMm).toBeCloseTo(0.15, 6);
  expect(position[0]).toBeGreaterThanOrEqual(94);
});
