import { asciiCorners } from './ascii-stl';
import type { Mesh } from './mesh';

/** As in the table of limits, which this library may not import. A test holds the two together. */
const MOST_STL_TRIANGLES = 5_000_000;

const TOO_LARGE = { fault: `it has more than ${MOST_STL_TRIANGLES} triangles` };

const HEADER_BYTES = 84;
const TRIANGLE_BYTES = 50;

export type StlReading = { readonly mesh: Mesh } | { readonly fault: string };

/** Binary or ASCII. Corners with equal coordinates become one vertex. */
export function readStl(bytes: Uint8Array): StlReading {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const declared = bytes.length >= HEADER_BYTES ? view.getUint32(80, true) : 0;
  // Many binary files also start with "solid", so their size decides.
  const isWhole = declared > 0 && bytes.length >= HEADER_BYTES + declared * TRIANGLE_BYTES;
  const start = new TextDecoder().decode(bytes.subarray(0, 80));
  if (!isWhole && !/^\s*solid/i.test(start)) return { fault: 'it is no STL file, or is cut short' };
  if (isWhole && declared > MOST_STL_TRIANGLES) return TOO_LARGE;
  const corners = isWhole
    ? binaryCorners(view, declared)
    : asciiCorners(bytes, 3 * MOST_STL_TRIANGLES);
  if (corners && corners.length / 9 > MOST_STL_TRIANGLES) return TOO_LARGE;
  if (!corners || corners.length % 9 !== 0) return { fault: 'it is cut short' };
  if (corners.length === 0) return { fault: 'it has no triangles' };
  if (!corners.every(Number.isFinite)) return { fault: 'a coordinate in it is not a number' };
  return { mesh: weld(corners) };
}

function binaryCorners(view: DataView, triangles: number): Float32Array {
  const corners = new Float32Array(triangles * 9);
  for (let triangle = 0; triangle < triangles; triangle++) {
    const afterNormal = HEADER_BYTES + triangle * TRIANGLE_BYTES + 12;
    for (let part = 0; part < 9; part++) {
      corners[triangle * 9 + part] = view.getFloat32(afterNormal + part * 4, true);
    }
  }
  return corners;
}

/** An open-addressed table on the coordinates' bits, since a Map of strings is ten times slower. */
function weld(corners: Float32Array): Mesh {
  const count = corners.length / 3;
  const positions = corners.map((coordinate) => coordinate + 0);
  const bits = new Int32Array(positions.buffer);
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(count * 2))).fill(-1);
  const triangles = new Uint32Array(count);
  let vertices = 0;
  for (let corner = 0; corner < count; corner++) {
    const [x, y, z] = [bits[corner * 3], bits[corner * 3 + 1], bits[corner * 3 + 2]];
    const isHere = (at: number): boolean =>
      bits[at] === x && bits[at + 1] === y && bits[at + 2] === z;
    let slot = mix(mix(mix(x) ^ y) ^ z) & (slots.length - 1);
    while (slots[slot] >= 0 && !isHere(slots[slot] * 3)) slot = (slot + 1) & (slots.length - 1);
    if (slots[slot] < 0) {
      bits.copyWithin(vertices * 3, corner * 3, corner * 3 + 3);
      slots[slot] = vertices++;
    }
    triangles[corner] = slots[slot];
  }
  return { positions: positions.slice(0, vertices * 3), triangles };
}

function mix(value: number): number {
  const stirred = Math.imul(value ^ (value >>> 16), 0x45d9f3b);
  return stirred ^ (stirred >>> 15);
}
