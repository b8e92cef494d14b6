import type { Mesh } from './mesh';

/** Must not start with "solid", which readers take for a text STL. */
const TITLE = 'Proveout binary STL, millimetres';
const HEADER_BYTES = 80;
const FIRST_FACET_BYTE = HEADER_BYTES + 4;
const FACET_BYTES = 50;
const FACETS_IN_A_PIECE = 4096;

/** A binary STL whose normals point outward. */
export function writeStl(mesh: Mesh): Uint8Array {
  const bytes = new Uint8Array(FIRST_FACET_BYTE + (mesh.triangles.length / 3) * FACET_BYTES);
  let written = 0;
  for (const piece of stlPieces(mesh)) {
    bytes.set(piece, written);
    written += piece.length;
  }
  return bytes;
}

/** The same bytes, a few at a time. Each piece is overwritten by the next. */
export function* stlPieces(mesh: Mesh): Generator<Uint8Array> {
  const count = mesh.triangles.length / 3;
  const head = new Uint8Array(FIRST_FACET_BYTE);
  new TextEncoder().encodeInto(TITLE, head);
  new DataView(head.buffer).setUint32(HEADER_BYTES, count, true);
  yield head;

  const view = new DataView(new ArrayBuffer(FACETS_IN_A_PIECE * FACET_BYTES));
  for (let first = 0; first < count; first += FACETS_IN_A_PIECE) {
    const facets = Math.min(FACETS_IN_A_PIECE, count - first);
    for (let facet = 0; facet < facets; facet++) {
      writeFacet(mesh, first + facet, view, facet * FACET_BYTES);
    }
    yield new Uint8Array(view.buffer, 0, facets * FACET_BYTES);
  }
}

function writeFacet(
  { positions, triangles }: Mesh,
  triangle: number,
  view: DataView,
  byte: number,
): void {
  const a = triangles[triangle * 3] * 3;
  const b = triangles[triangle * 3 + 1] * 3;
  const c = triangles[triangle * 3 + 2] * 3;
  const bx = positions[b] - positions[a];
  const by = positions[b + 1] - positions[a + 1];
  const bz = positions[b + 2] - positions[a + 2];
  const cx = positions[c] - positions[a];
  const cy = positions[c + 1] - positions[a + 1];
  const cz = positions[c + 2] - positions[a + 2];
  const nx = by * cz - bz * cy;
  const ny = bz * cx - bx * cz;
  const nz = bx * cy - by * cx;
  const size = Math.sqrt(nx * nx + ny * ny + nz * nz) || 1;
  view.setFloat32(byte, nx / size, true);
  view.setFloat32(byte + 4, ny / size, true);
  view.setFloat32(byte + 8, nz / size, true);
  for (let axis = 0; axis < 3; axis++) {
    view.setFloat32(byte + 12 + 4 * axis, positions[a + axis], true);
    view.setFloat32(byte + 24 + 4 * axis, positions[b + axis], true);
    view.setFloat32(byte + 36 + 4 * axis, positions[c + axis], true);
  }
}
