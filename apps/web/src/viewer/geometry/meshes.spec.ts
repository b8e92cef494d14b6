import {
  boundsOfMesh,
  closureOf,
  distance,
  meshOfBox,
  volumeOfMesh,
  writeStl,
} from '@proveout/geometry';
import { assembleTool } from '@proveout/moves';
import { Normals } from '@proveout/render';
import { cornersOfBox } from './bounds';
import { cornersOf, creasesOf } from './creases';
import { crossingsOf, isKept, outlineInSection, sectionFacing } from './section';
import { meshesOfTool, meshOfBlank, meshOfShape, revolve } from './shapes';
import { gather, joinMeshes } from './vertices';
import { STANDARD_VIEWS } from './viewpoint';

const BOX = { min: [0, 0, -10], max: [40, 20, 0] };
const TUBE = { kind: 'cylinder', axis: 'x', radiusMm: 10, innerRadiusMm: 6, fromMm: 0, toMm: 50 };

const creases = (mesh) => creasesOf(mesh, new Normals(mesh, 0).ofFaces);

function lengthOfLines(ends) {
  let lengthMm = 0;
  for (let at = 0; at < ends.length; at += 6) {
    lengthMm += distance(ends.subarray(at, at + 3), ends.subarray(at + 3, at + 6));
  }
  return lengthMm;
}

describe('creases', () => {
  test('a box has its twelve edges and eight corners', () => {
    const mesh = meshOfBox(BOX);
    expect(lengthOfLines(gather(mesh.positions, creases(mesh)))).toBe(4 * (40 + 20 + 10));
    expect(cornersOf(mesh, creases(mesh)).sort()).toEqual(cornersOfBox(BOX).sort());
  });

  test('a tube has its four rims and no corner', () => {
    const mesh = meshOfBlank(TUBE);
    expect(lengthOfLines(gather(mesh.positions, creases(mesh)))).toBeCloseTo(4 * Math.PI * 16, 0);
    expect(cornersOf(mesh, creases(mesh))).toEqual([]);
  });

  test('patches with vertices of their own are joined into a closed mesh', () => {
    const { positions, triangles } = meshOfBox(BOX);
    const patches = [triangles.slice(0, 9), triangles.slice(9)];
    const { mesh, groups } = joinMeshes(patches.map((it) => ({ positions, triangles: it })));
    expect(creases(mesh)).toHaveLength(24);
    expect([...groups]).toEqual([0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1]);
  });
});

describe('shapes', () => {
  test.each(['x', 'y', 'z'])('a cone about %s faces outwards, given either way round', (axis) => {
    const outline = [
      [0, 0],
      [0, 10],
      [30, 0],
    ];
    for (const mesh of [revolve(outline, axis), revolve(outline.toReversed(), axis)]) {
      expect(volumeOfMesh(mesh) / (1000 * Math.PI)).toBeCloseTo(1, 2);
      expect(closureOf(mesh)).toMatchObject({ openEdges: 0, isOriented: true });
    }
  });

  test('a ball mill has the volume of half a ball and a cylinder', () => {
    const assembly = assembleTool({ shape: 'ball', radius: 3, fluteLength: 13, stickOut: 30 });
    const { cutter, shank, holder } = Object.fromEntries(meshesOfTool(assembly));
    expect(volumeOfMesh(cutter) / (Math.PI * (18 + 90))).toBeCloseTo(1, 2);
    expect([boundsOfMesh(shank).max[2], holder]).toEqual([30, undefined]);
  });

  test('a tool of unknown length is not drawn two metres long', () => {
    const [[, cutter]] = meshesOfTool(assembleTool({ radius: 5 }));
    expect(boundsOfMesh(cutter).max[2]).toBeLessThanOrEqual(100);
  });

  test('a file is read and moved, and a shape that is unfinished is left out', () => {
    const files = new Map([
      ['jaw.stl', writeStl(meshOfBox(BOX))],
      ['note.stl', new Uint8Array(5)],
    ]);
    const jaw = meshOfShape({ stl: 'jaw.stl', offset: [1, 2, 3] }, files);
    expect(boundsOfMesh(jaw)).toEqual({ min: [1, 2, -7], max: [41, 22, 3] });
    const unfinished = [
      { stl: 'note.stl' },
      { stl: 'absent.stl' },
      { box: { ...BOX, max: [0, 20, 0] } },
      { box: BOX, offset: [NaN, 0, 0] },
      { cylinder: { axis: 'z', radius: 0, from: 0, to: 5 } },
    ];
    for (const shape of unfinished) expect(meshOfShape(shape, files)).toBeUndefined();
  });
});

describe('sections', () => {
  test('the half that faces the eye is taken away', () => {
    const section = sectionFacing(BOX, 1, STANDARD_VIEWS.Front);
    expect([9, 10, 11].map((y) => isKept([0, y, 0], section))).toEqual([false, true, true]);
    expect(isKept([0, 9, 0], sectionFacing(BOX, 1, STANDARD_VIEWS.Back))).toBe(true);
  });

  test('a cut box has a rectangle with four new corners', () => {
    const [mesh, section] = [meshOfBox(BOX), { axis: 0, atMm: 15, side: 1 }];
    expect(lengthOfLines(outlineInSection(mesh, section))).toBeCloseTo(60);
    const corners = crossingsOf(gather(mesh.positions, creases(mesh)), section);
    expect(corners.map(String).sort()).toEqual(['15,0,-10', '15,0,0', '15,20,-10', '15,20,0']);
  });
});
