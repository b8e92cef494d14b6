/** The text is decoded in pieces: a large mesh is longer than a string may be. */
const PIECE_BYTES = 2 ** 20;

const VERTEX = /^[ \t]*vertex[ \t]+(\S+)[ \t]+(\S+)[ \t]+(\S+)/gim;

const CR = 13;
const LF = 10;

const latin1 = new TextDecoder('latin1');

/** X, Y and Z of each corner, or undefined if the text is cut short. It stops soon after `most`. */
export function asciiCorners(bytes: Uint8Array, most: number): Float32Array | undefined {
  if (!/endsolid/i.test(latin1.decode(bytes.subarray(-1000)))) return undefined;
  const pieces: Float32Array[] = [];
  let count = 0;
  for (let start = 0; start < bytes.length && count <= 3 * most;) {
    const end = endOfPiece(bytes, start);
    const piece = cornersIn(latin1.decode(bytes.subarray(start, end)));
    pieces.push(piece);
    count += piece.length;
    start = end;
  }
  const corners = new Float32Array(count);
  let filled = 0;
  for (const piece of pieces) {
    corners.set(piece, filled);
    filled += piece.length;
  }
  return corners;
}

/** At the end of a line, unless that line is far too long to hold a vertex. */
function endOfPiece(bytes: Uint8Array, start: number): number {
  const last = Math.min(bytes.length, start + 2 * PIECE_BYTES);
  let end = Math.min(last, start + PIECE_BYTES);
  while (end < last && bytes[end] !== LF && bytes[end] !== CR) end++;
  return end;
}

function cornersIn(text: string): Float32Array {
  const numbers: number[] = [];
  for (const [, x, y, z] of text.replaceAll(',', '.').matchAll(VERTEX)) {
    numbers.push(Number(x), Number(y), Number(z));
  }
  return new Float32Array(numbers);
}
