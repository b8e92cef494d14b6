import { advance, distance, toRadians } from '@proveout/geometry';
import fc from 'fast-check';
import { cornersOfBox } from './bounds';
import { afterKey } from './key-moves';
import { snapToCorner } from './snap';
import {
  axesOf,
  bearingOf,
  between,
  fitted,
  isPlanView,
  projector,
  rayThrough,
  STANDARD_VIEWS,
} from './viewpoint';

const SIZE = { widthPx: 800, heightPx: 400 };
const PLAN = { ...STANDARD_VIEWS.Plan, ...SIZE, target: [0, 0, 0], heightMm: 100 };
const near = (values) => values.map((value) => expect.closeTo(value, 2));
const bearings = fc.record({
  azimuthRad: fc.double({ min: -3, max: 3, noNaN: true }),
  elevationRad: fc.double({ min: -1.5, max: 1.5, noNaN: true }),
});

test('the plan has X to the right and Y upwards, whatever the height', () => {
  expect(projector(PLAN)([10, 20, 0])).toEqual(near([440, 120]));
  expect(projector(PLAN)([10, 20, -300])).toEqual(near([440, 120]));
});

test('from the right, Y runs to the right and Z upwards', () => {
  expect(projector({ ...PLAN, ...STANDARD_VIEWS.Right })([7, 10, 20])).toEqual(near([440, 120]));
});

test('a ray stays behind its pixel, and a fitted box within the view', () => {
  const box = { min: [-10, 5, -40], max: [300, 45, 0] };
  const property = fc.property(bearings, (bearing) => {
    const view = { ...fitted(box, bearing, SIZE), ...SIZE };
    const { origin, direction } = rayThrough(view, [123, 45]);
    expect(projector(view)(advance(origin, direction, 1000))).toEqual(near([123, 45]));
    expect(bearingOf(axesOf(bearing).toEye).azimuthRad).toBeCloseTo(bearing.azimuthRad);
    const reaches = cornersOfBox(box)
      .map(projector(view))
      .flatMap(([x, y]) => [Math.abs(x / 400 - 1), Math.abs(y / 200 - 1)]);
    expect(Math.max(...reaches)).toBeLessThan(1);
    expect(Math.max(...reaches)).toBeGreaterThan(0.7);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('a glide turns the shorter way and zooms evenly', () => {
  const from = { ...PLAN, azimuthRad: toRadians(170), heightMm: 10 };
  const halfway = between(from, { ...PLAN, azimuthRad: toRadians(-170), heightMm: 1000 }, 0.5);
  expect([halfway.azimuthRad, halfway.heightMm]).toEqual(near([Math.PI, 100]));
});

test('keys move the part their own way, and stop at the pole', () => {
  const moved = { ...SIZE, ...afterKey(PLAN, 'ArrowRight', true) };
  expect(projector(moved)([0, 0, 0])).toEqual(near([440, 200]));
  expect(isPlanView(afterKey(PLAN, 'ArrowDown', false))).toBe(true);
  expect(isPlanView(afterKey(PLAN, 'ArrowUp', false))).toBe(false);
  expect(afterKey(PLAN, '+', false).heightMm).toBeLessThan(100);
  expect(afterKey(PLAN, 'Tab', false)).toBeUndefined();
});

describe('snapping', () => {
  const corners = cornersOfBox({ min: [0, 0, -10], max: [40, 20, 0] });
  const snap = (pixel, isInSight = () => true) => snapToCorner(corners, PLAN, pixel, isInSight);

  test('takes the front one of two corners in line', () => {
    expect(distance(snap([555, 125]), [40, 20, 0])).toBe(0);
  });

  test('passes over a hidden corner, and one out of reach', () => {
    expect(snap([555, 125], ([, , z]) => z < 0)).toEqual([40, 20, -10]);
    expect(snap([540, 125])).toBeUndefined();
  });
});
