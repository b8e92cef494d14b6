import fc from 'fast-check';
import {
  boundsOfMesh,
  meshOfBox,
  placedMesh,
  placementOfPose,
  poseOfPlacement,
  transformPoint,
  type Placement,
} from '.';

const BLOCK = meshOfBox({ min: [10, 20, -5], max: [70, 60, 0] });

test.each<[Placement, number[], number[]]>([
  [{ flip: 'x' }, [10, -60, 0], [70, -20, 5]],
  [{ flip: 'y', datum: { z: 'top' } }, [-70, 20, -5], [-10, 60, 0]],
  [{ flip: 'x', datum: { x: 'left', y: 'front', z: 'top' } }, [0, 0, -5], [60, 40, 0]],
  [{ turn: [0, 0, 90], datum: { x: 'centre', y: 'back', z: 'bottom' } }, [-20, -60, 0], [20, 0, 5]],
  [{ datum: { x: 'right' }, move: [1, 2, 3] }, [-59, 22, -2], [1, 62, 3]],
])('%j', (placement, min, max) => {
  expect(boundsOfMesh(placedMesh(BLOCK, placement))).toEqual({ min, max });
});

test('the flip comes first, then the turns about X, Y and Z, then the move', () => {
  const pose = poseOfPlacement(BLOCK, { flip: 'y', turn: [90, 90, 90], move: [100, 0, 0] });
  // (-1, 2, -3) after the flip, then (-1, 3, 2), (2, 3, 1) and (-3, 2, 1).
  expect(transformPoint(pose, [1, 2, 3])).toEqual([97, 2, 1]);
});

test('any pose can be written as a turn and a move', () => {
  const angle = fc.oneof(fc.integer({ min: -360, max: 360 }), fc.constantFrom(90, -90, 180));
  const property = fc.property(fc.tuple(angle, angle, angle), (turn) => {
    const pose = poseOfPlacement(BLOCK, { flip: 'x', turn, datum: { x: 'left', z: 'top' } });
    const again = poseOfPlacement(BLOCK, placementOfPose(pose));
    const expected = transformPoint(pose, [3, 5, 7]).map((mm) => expect.closeTo(mm, 9));
    expect(transformPoint(again, [3, 5, 7])).toEqual(expected);
  });
  fc.assert(property, { seed: 1 });
});
