import { cornerColours, SCALE_TEXELS, scaleCoordinates, scaleTexels } from './paint';

const stop = (valueMm, red) => ({ valueMm, colour: [red, 0, 0] });

test('a triangle takes the colour of its group, darker with depth', () => {
  const mesh = {
    positions: Float32Array.of(0, 0, 0, 1, 0, 0, 0, 0, -5),
    triangles: Uint32Array.of(0, 1, 2, 2, 1, 0),
  };
  const painted = cornerColours({
    mesh,
    groups: [1, 0],
    colours: [
      [255, 0, 0],
      [0, 0, 255],
    ],
  });
  expect([...painted.subarray(0, 3), ...painted.subarray(15)]).toEqual([0, 0, 65535, 65535, 0, 0]);
  expect(painted[8]).toBeLessThan(painted[2]);
});

test('a scale blends between stops, and steps where two share a value', () => {
  const scale = [stop(-1, 0), stop(0, 100), stop(0, 200), stop(3, 200)];
  const field = { title: '', scale, valuesMm: Float32Array.of(-0.5, -0.005, 0.005, NaN) };
  const [texels, at] = [scaleTexels(field), scaleCoordinates(Uint32Array.of(0, 1, 2, 3), field)];
  const red = (corner) => texels[4 * Math.floor(at[corner * 2] * SCALE_TEXELS)];
  expect([0, 1, 2].map(red)).toEqual([50, expect.closeTo(100, -0.5), 200]);
  expect([at[5] < 0.5, at[7] < 0.5]).toEqual([true, false]);
});
