import type { MachineBody, Placement } from '@proveout/contracts';
import {
  FULL_TURN_RAD,
  meshOfBox,
  placedMesh,
  placeMesh,
  readStl,
  translation,
  type AxisName,
  type Mesh,
} from '@proveout/geometry';
import {
  OPEN_LENGTH_MM,
  outlineOf,
  silhouetteOf,
  sliceOfSolid,
  type Blank,
  type OutlinePoint,
  type ToolAssembly,
} from '@proveout/moves';
import type { MeshFiles, ToolPart } from '../scene';
import { weld } from './vertices';

const SECTORS = 72;

export const TOOL_PARTS: readonly ToolPart[] = ['cutter', 'shank', 'holder'];

/** The solid that a closed polygon, given either way round, makes when turned about an axis. */
export function revolve(polygon: readonly OutlinePoint[], axis: AxisName): Mesh {
  const twiceArea = polygon.reduce((sum, [alongMm, radiusMm], index) => {
    const [nextAlongMm, nextRadiusMm] = polygon[(index + 1) % polygon.length];
    return sum + radiusMm * nextAlongMm - nextRadiusMm * alongMm;
  }, 0);
  const rings = twiceArea < 0 ? polygon.toReversed() : polygon;
  const along = 'xyz'.indexOf(axis);
  const positions = new Float32Array(rings.length * SECTORS * 3);
  const corners: number[] = [];
  rings.forEach(([alongMm, radiusMm], ring) => {
    const [here, next] = [ring * SECTORS, ((ring + 1) % rings.length) * SECTORS];
    for (let sector = 0; sector < SECTORS; sector++) {
      const [angleRad, onward] = [(sector * FULL_TURN_RAD) / SECTORS, (sector + 1) % SECTORS];
      const at = (here + sector) * 3;
      // Adding 0 turns -0 into 0, so that the points on the axis are welded.
      positions[at + along] = alongMm;
      positions[at + ((along + 1) % 3)] = radiusMm * Math.cos(angleRad) + 0;
      positions[at + ((along + 2) % 3)] = radiusMm * Math.sin(angleRad) + 0;
      corners.push(here + sector, here + onward, next + onward);
      corners.push(here + sector, next + onward, next + sector);
    }
  });
  const { triangles } = weld({ positions, triangles: Uint32Array.from(corners) });
  const hasArea = (at: number): boolean => new Set(triangles.subarray(at, at + 3)).size === 3;
  return { positions, triangles: triangles.filter((_, corner) => hasArea(corner - (corner % 3))) };
}

export function meshOfBlank(blank: Blank): Mesh {
  if (blank.kind === 'mesh') return blank.mesh;
  return blank.kind === 'box' ? meshOfBox(blank) : revolve(outlineOf(blank), blank.axis);
}

/** With the tip at the origin and the axis along Z. A length that nobody gave is cut short. */
export function meshesOfTool(assembly: ToolAssembly): [ToolPart, Mesh][] {
  const radiusMm = Math.max(0, ...silhouetteOf(assembly.cutter).map(([radius]) => radius));
  const fluteTopMm = assembly.cutter.at(-1)?.topMm ?? 0;
  const shownMm = Math.max(
    Math.min(100, 20 + 8 * radiusMm),
    fluteTopMm < OPEN_LENGTH_MM ? 1.5 * fluteTopMm : 0,
  );
  return TOOL_PARTS.flatMap((part): [ToolPart, Mesh][] => {
    const isOpen = assembly[part].at(-1)?.topMm === OPEN_LENGTH_MM;
    const solid = isOpen ? sliceOfSolid(assembly[part], 0, shownMm) : assembly[part];
    const side = silhouetteOf(solid).map(([radius, height]): OutlinePoint => [height, radius]);
    if (side.length === 0) return [];
    return [[part, revolve([[side[0][0], 0], ...side, [side[side.length - 1][0], 0]], 'z')]];
  });
}

/** What a stock, a fixture and a machine's body have in common. */
export type Shape = Pick<MachineBody, 'box' | 'cylinder' | 'stl' | 'offset'> & {
  placement?: Placement;
};

/** Undefined while a size is missing from a form, or a file is missing or is no STL. */
export function meshOfShape(shape: Shape, files?: MeshFiles): Mesh | undefined {
  const unplaced = unplacedMesh(shape, files);
  const mesh = unplaced && placedMesh(unplaced, shape.placement);
  const placed = mesh && shape.offset ? placeMesh(mesh, translation(shape.offset)) : mesh;
  return placed?.positions.every(Number.isFinite) ? placed : undefined;
}

function unplacedMesh({ box, cylinder, stl = '' }: Shape, files?: MeshFiles): Mesh | undefined {
  if (box) return box.min.every((mm, axis) => mm < box.max[axis]) ? meshOfBox(box) : undefined;
  if (cylinder) {
    const { axis, radius: radiusMm, from: fromMm, to: toMm } = cylinder;
    if (!(radiusMm > 0) || fromMm === toMm) return undefined;
    return meshOfBlank({ kind: 'cylinder', axis, radiusMm, fromMm, toMm });
  }
  const file = files?.get(stl);
  return file instanceof Uint8Array ? meshOfStl(file) : file;
}

/** A form asks again at every keystroke. */
const meshesRead = new WeakMap<Uint8Array, Mesh | undefined>();

function meshOfStl(bytes: Uint8Array): Mesh | undefined {
  if (!meshesRead.has(bytes)) {
    const reading = readStl(bytes);
    meshesRead.set(bytes, 'mesh' in reading ? reading.mesh : undefined);
  }
  return meshesRead.get(bytes);
}
