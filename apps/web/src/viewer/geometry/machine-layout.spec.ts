import { boundsOfMesh, placeMesh, transformPoint } from '@proveout/geometry';
import { faultOfProfile, layoutOf } from './machine-layout';

const near = (values) => values.map((value) => expect.closeTo(value, 3));

const KNEE_MILL = {
  axes: { X: { min: 0, max: 800 }, Y: { min: 0, max: 500 }, Z: { min: -400, max: 0 } },
  chain: { table: [{ axis: 'Y' }, { axis: 'X' }], tool: [{ axis: 'Z' }] },
};
const POSITIONS = { X: 100, Y: 50, Z: -30 };

test('by itself the bed stands still, and a table runs against its axis', () => {
  const poses = layoutOf({ profile: KNEE_MILL }, true).posesAt(POSITIONS);
  expect(poses.get('bed').origin).toEqual(near([0, 0, 0]));
  expect(poses.get('X').origin).toEqual(near([-100, -50, 0]));
  expect(poses.get('Z').origin).toEqual(near([0, 0, -30]));
});

test('round a workpiece the table stands still, and there is no schematic', () => {
  const layout = layoutOf({ profile: KNEE_MILL, datum: [90, 45, -300] }, false);
  expect(layout.posesAt(POSITIONS).get('Z').origin).toEqual(near([10, 5, 270]));
  expect(layout).toMatchObject({ bodies: [], lines: [] });
});

test('at the ends of travel the nose is in the corner of the envelope', () => {
  const { envelope, posesAt } = layoutOf({ profile: KNEE_MILL }, true);
  const poses = posesAt({ X: 800, Y: 500, Z: 0 });
  const { max } = boundsOfMesh(placeMesh(envelope.mesh, poses.get(envelope.on)));
  expect(max).toEqual(near(poses.get('Z').origin));
});

test('a machine with no limits shows no envelope, and its table turns about its own middle', () => {
  const { envelope, lines, bodies, posesAt } = layoutOf({ profile: 'generic-4axis' }, true);
  expect(envelope).toBeUndefined();
  expect(lines.map(({ axis }) => axis)).toEqual(['A', 'X', 'Y', 'Z']);
  const middle = [0, 0, boundsOfMesh(bodies[0].mesh).max[2]];
  expect(transformPoint(posesAt({ A: 90 }).get('A'), middle)).toEqual(near(middle));
});

test('a profile that is not valid gives its reason, and no layout', () => {
  const profile = { chain: { table: [], tool: [{ axis: 'X' }, { axis: 'Y' }] } };
  expect(faultOfProfile(profile)).toContain('Z is missing');
  expect(layoutOf({ profile }, true)).toBeUndefined();
});
