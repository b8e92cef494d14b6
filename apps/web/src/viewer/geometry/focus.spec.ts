import { boxCentre, boxSize } from '@proveout/geometry';
import { boxOfFocus } from './focus';

const workBounds = { min: [0, 0, -10], max: [40, 20, 0] };

test('a contact far up the tool is shown with the tip, and one far off with the work', () => {
  const point = [20, 10, 0];
  const widthMm = (around) => boxSize(boxOfFocus({ point }, around))[0];
  expect(boxCentre(boxOfFocus({ point }, { workBounds }))).toEqual(
    point.map((mm) => expect.closeTo(mm)),
  );
  expect(widthMm({ workBounds, tip: point })).toBeLessThan(40);
  expect(widthMm({ workBounds, tip: [20, 10, -150] })).toBeGreaterThan(150);
  expect(widthMm({ workBounds: { min: [320, 0, 0], max: [330, 10, 10] } })).toBeGreaterThan(300);
});
