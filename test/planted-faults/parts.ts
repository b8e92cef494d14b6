import { writeStl } from '@proveout/geometry';
import { BLANK_MM, type EndMill } from './height-field';

/** Tool 3 is a twin of tool 1, and tool 4 is one with short flutes. */
export const TOOLS: EndMill[] = [
  { number: 1, radius: 5, fluteLength: 20 },
  { number: 2, radius: 3, fluteLength: 20 },
  { number: 3, radius: 5, fluteLength: 20 },
  { number: 4, radius: 5, fluteLength: 3.5 },
];

/** A part has one section all along X: treads, each from its Y to the next one's. */
type Treads = [fromY: number, z: number][];

const blocksOf = (text: string) => text.split(/\s*\|\s*/);

export const PARTS: { name: string; treads: Treads; blocks: string[] }[] = [
  {
    name: 'rib',
    treads: [
      [0, -4],
      [8, 0],
      [36, -2],
    ],
    blocks: blocksOf(`TOOL CALL 1 Z S3000|L Z+20 R0 FMAX M3|L X-8 Y+3 FMAX|L Z-2 FMAX|L X+38 F400|
      L Z+5 FMAX|L X-8 FMAX|L Z-4 FMAX|L X+38 F400|L Z+20 FMAX|M5|
      TOOL CALL 2 Z S5000|L Z+20 R0 FMAX M3|L X-6 Y+39 FMAX|L Z-1 FMAX|L X+36 F300|L Z+5 FMAX|
      L X+20 FMAX|L Z-2 F100|L X-6 F300|L X+36|L Z+20 FMAX|M5`),
  },
  {
    name: 'stair',
    treads: [
      [0, -6],
      [4, -3],
      [14, 0],
    ],
    blocks: blocksOf(`TOOL CALL 1 Z S3000|L Z+20 R0 FMAX M3|L X-8 Y+9 FMAX|L Z-3 FMAX|L IX+46 F400|
      L Z+4 FMAX|L X-8 Y-1 FMAX|L Z-3 FMAX|L IX+46 F400|L IZ-3|L IX-46|L Z+10 FMAX|M5|
      L X+38 Y+30 FMAX|L Z+20 FMAX M3|L Y-1 FMAX|L Z-6 FMAX|L X-8 F600|L Z+20 FMAX|M5`),
  },
];

export const heightOf = (treads: Treads) => (y: number) =>
  treads.filter(([fromY]) => fromY <= y).at(-1)![1];

/** The ends are fans about a point of the base, from which the whole section can be seen. */
export function designOf(treads: Treads) {
  const { x: lengthMm, y: widthMm, depth } = BLANK_MM;
  const top = treads.flatMap(([y, z], at) => [
    [y, z],
    [treads[at + 1]?.[0] ?? widthMm, z],
  ]);
  const section = [[widthMm / 2, -depth], [0, -depth], ...top, [widthMm, -depth]];
  const count = section.length;
  const triangles = section.flatMap((_, at) => {
    const next = (at + 1) % count;
    const wall = [at, at + count, next + count, at, next + count, next];
    return at && next ? [...wall, 0, at, next, count, next + count, at + count] : wall;
  });
  return writeStl({
    positions: Float32Array.from([0, lengthMm].flatMap((x) => section.flatMap((yz) => [x, ...yz]))),
    triangles: Uint32Array.from(triangles),
  });
}
