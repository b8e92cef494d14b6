import { releaseBlock, reserve, takeBlock } from './heap';
import { outOfMemory } from './host';
import { LEAST_CUT_MM, SLIVER_MM } from './tolerances';

const END_BYTES = 16;
/** The least block holds two ends. */
const LEAST_BLOCK_BITS = 5;
const MOST_ENDS = 0xffff;

/** Where a ray enters or leaves material. The outward normal is in the family's own axes. */
@unmanaged
export class End {
  positionMm: f32;
  mark: u32;
  normalU: i16;
  normalV: i16;
  normalW: i16;

  setBlank(positionMm: f32, normalU: i16, normalV: i16, normalW: i16): void {
    this.positionMm = positionMm;
    this.mark = 0;
    this.normalU = normalU;
    this.normalV = normalV;
    this.normalW = normalW;
  }

  copy(from: End): void {
    v128.store(changetype<usize>(this), v128.load(changetype<usize>(from)));
  }

  neighbour(step: i32): End {
    return changetype<End>(changetype<usize>(this) + step * END_BYTES);
  }
}

/** The ends that `Ray.subtract` or `Ray.append` is to write. */
export const lowEnd = changetype<End>(reserve(END_BYTES));
export const highEnd = changetype<End>(reserve(END_BYTES));

/** Ascending ends: the even ones enter material and the odd ones leave it. */
@unmanaged
export class Ray {
  /** The address of the ends, with the block's size in its four low bits. */
  private block: usize;
  private endCount: u16;
  private gapIndex: u16;

  get count(): i32 {
    return this.endCount;
  }

  /** The entering end, or `count`, in front of which the tool last was. */
  get gap(): i32 {
    return this.gapIndex;
  }

  end(index: i32): End {
    return changetype<End>((this.block & ~15) + index * END_BYTES);
  }

  /** Gives a copy of a ray ends of its own. */
  detach(): void {
    if (this.block !== 0) this.moveToBlock(this.blockBits);
  }

  /** Adds material from `lowEnd` to `highEnd`, beyond all that is there. */
  append(): void {
    const count = this.count;
    this.splice(count, count, 2);
    this.end(count).copy(lowEnd);
    this.end(count + 1).copy(highEnd);
    // A tool comes from beyond the last end.
    this.gapIndex = this.endCount;
  }

  /** Removes what lies between `lowEnd` and `highEnd`. That is the ray's gap from then on. */
  subtract(): void {
    const lowMm = lowEnd.positionMm;
    const highMm = highEnd.positionMm;
    // The ends from `first` up to `last` go. An odd index means that the cut stops in material.
    let first = this.firstFrom(lowMm);
    let last = first;
    while (last < this.count && this.end(last).positionMm <= highMm) last++;
    if (first & 1) {
      if (last > first && this.end(first).positionMm - lowMm < LEAST_CUT_MM) first++;
      else if (lowMm - this.end(first - 1).positionMm < SLIVER_MM) first--;
    }
    if (last & 1) {
      if (last > first && highMm - this.end(last - 1).positionMm < LEAST_CUT_MM) last--;
      else if (this.end(last).positionMm - highMm < SLIVER_MM) last++;
    }
    const added = (first & 1) + (last & 1);
    if (added !== last - first) this.splice(first, last, added);
    if (first & 1) this.end(first++).copy(lowEnd);
    if (last & 1) this.end(first).copy(highEnd);
    this.gapIndex = u16(first);
  }

  /** The middle of the first material between two positions, or NaN if there is none. */
  materialBetween(lowMm: f32, highMm: f32): f32 {
    for (let index = this.firstFrom(lowMm) & ~1; index < this.count; index += 2) {
      const fromMm = max(lowMm, this.end(index).positionMm);
      const toMm = min(highMm, this.end(index + 1).positionMm);
      if (fromMm > highMm) break;
      if (toMm - fromMm >= LEAST_CUT_MM) return (fromMm + toMm) / 2;
    }
    return NaN;
  }

  private firstFrom(positionMm: f32): i32 {
    let low = 0;
    let high = this.count;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.end(middle).positionMm < positionMm) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Replaces the ends from `first` up to `last` with room for `added` ends. */
  private splice(first: i32, last: i32, added: i32): void {
    const count = this.count - (last - first) + added;
    if (this.block === 0 || count * END_BYTES > 1 << this.blockBits) this.grow(count);
    const tail = this.count - last;
    const to = first + added;
    // memory.copy calls out of WebAssembly, which costs more than the few ends of a ray.
    if (to < last) for (let i = 0; i < tail; i++) this.end(to + i).copy(this.end(last + i));
    else for (let i = tail - 1; i >= 0; i--) this.end(to + i).copy(this.end(last + i));
    this.endCount = u16(count);
  }

  private get blockBits(): i32 {
    return i32(this.block & 15) + LEAST_BLOCK_BITS;
  }

  private grow(count: i32): void {
    if (count > MOST_ENDS) outOfMemory();
    const block = changetype<usize>(this.end(0));
    const bits = this.blockBits;
    this.moveToBlock(32 - clz(count * END_BYTES - 1));
    if (block !== 0) releaseBlock(block, bits);
  }

  private moveToBlock(bits: i32): void {
    const block = takeBlock(bits);
    for (let i = 0; i < this.count; i++) changetype<End>(block).neighbour(i).copy(this.end(i));
    this.block = block | (bits - LEAST_BLOCK_BITS);
  }
}
