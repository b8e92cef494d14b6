const EACH_BYTE = 0x01010101;
const TOP_BITS = 0x80808080 | 0;

/** Finds the bytes whose bits under a mask have a given value, four bytes at a step. */
export class ByteSieve {
  private readonly view: DataView;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly mask: number,
    private readonly value: number,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** The length of the bytes if none follows. */
  next(from: number): number {
    const { bytes, view, mask, value } = this;
    const { length } = bytes;
    const masks = Math.imul(mask, EACH_BYTE);
    const values = Math.imul(value, EACH_BYTE);
    let at = from;
    for (; at + 4 <= length; at += 4) {
      // A match leaves a byte of 0, and only there does taking 1 set a top bit that was clear.
      const rest = (view.getInt32(at, true) & masks) ^ values;
      if ((rest - EACH_BYTE) & ~rest & TOP_BITS) break;
    }
    while (at < length && (bytes[at] & mask) !== value) at++;
    return at;
  }
}
