import { WebIO } from '@gltf-transform/core';
import { EXTMeshoptCompression } from '@gltf-transform/extensions';
import { volumeOfMesh } from '@proveout/geometry';
import { MeshoptDecoder } from 'meshoptimizer/decoder';
import { milling, verifyText } from '../testing/verify-text';

const DENT = { centre: [30, 20, 5], radiusMm: 10 };

async function readDentedStock() {
  const { artifacts } = await verifyText(milling('L X+30 Y+20 FMAX\nL Z-5 F200\nL Z+30 FMAX'), {
    setup: { tools: [{ number: 1, shape: 'ball', radius: DENT.radiusMm }] },
    resolutionMm: 0.2,
    glb: true,
  });
  const [stl, glb] = ['stock.stl', 'stock.glb'].map(
    (name) => artifacts.find((artifact) => artifact.name === name).bytes,
  );
  await MeshoptDecoder.ready;
  const document = await new WebIO()
    .registerExtensions([EXTMeshoptCompression])
    .registerDependencies({ 'meshopt.decoder': MeshoptDecoder })
    .readBinary(glb);
  const [node] = document.getRoot().listNodes();
  const patches = node
    .getMesh()
    .listPrimitives()
    .map((primitive) => ({
      name: primitive.getMaterial().getName(),
      corners: [...primitive.getIndices().getArray()].map((vertex) =>
        primitive.getAttribute('POSITION').getElement(vertex, []),
      ),
    }));
  return { stl, glb, node, patches };
}

describe('stock.glb', () => {
  let read;
  beforeAll(async () => (read = await readDentedStock()));

  test('has a patch for the blank and one for the tool, which together are closed', () => {
    expect(read.patches.map(({ name }) => name)).toEqual(['blank', 'tool 1']);
    const corners = read.patches.flatMap((patch) => patch.corners);
    const edges = corners.map((from, at) => [from, corners[at % 3 === 2 ? at - 2 : at + 1]]);
    const forwards = new Set(edges.map(String));
    expect(edges.filter((edge) => !forwards.has(String(edge.toReversed())))).toEqual([]);

    const positions = Float32Array.from(corners.flat());
    const removedMm3 =
      48_000 - volumeOfMesh({ positions, triangles: Uint32Array.from(corners.keys()) });
    const capMm3 = (Math.PI * 5 ** 2 * (3 * DENT.radiusMm - 5)) / 3;
    expect(Math.abs(removedMm3 / capMm3 - 1)).toBeLessThan(0.005);
  });

  test('keeps the middle of each curved triangle within 0.025 mm of the ball', () => {
    const { corners } = read.patches[1];
    const middles = corners
      .filter((_, at) => at % 3 === 0)
      .map((_, at) =>
        [0, 1, 2].map((axis) =>
          corners.slice(3 * at, 3 * at + 3).reduce((sum, corner) => sum + corner[axis] / 3, 0),
        ),
      )
      .filter(([, , z]) => z < -0.01);
    const errorsMm = middles.map((point) =>
      Math.abs(Math.hypot(...point.map((mm, axis) => mm - DENT.centre[axis])) - DENT.radiusMm),
    );
    expect(middles.length).toBeGreaterThan(100);
    expect(Math.max(...errorsMm)).toBeLessThan(0.025);
  });

  test('is a tenth of the STL or less, and stands Y up in metres', () => {
    expect(read.glb.length).toBeLessThan(read.stl.length / 10);
    const imageOfZ = read.node.getMatrix().slice(8, 11);
    expect(imageOfZ).toEqual([
      expect.closeTo(0, 9),
      expect.closeTo(0.001, 9),
      expect.closeTo(0, 9),
    ]);
  });
});
