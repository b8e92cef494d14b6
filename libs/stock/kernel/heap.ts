// The memory is one for all threads, and each thread has globals of its own. So `memory.data` is
// for what threads share, and a thread's scratch comes from `reserve` as its instance starts.
import { outOfMemory } from './host';

const PAGE_BITS = 16;
/** Growing is slow, so it takes 16 MB more than it needs, if it can. */
const SPARE_PAGES = 256;
/** A cache line, so that threads keep out of each other's way. */
const ALIGNMENT: u64 = 64;
/** A thread takes this much at a time for small blocks. */
const ARENA_BYTES: usize = 1 << 16;

const reservedBytes = memory.data(8, 8);

function aligned(bytes: u64): u64 {
  return (bytes + ALIGNMENT - 1) & ~(ALIGNMENT - 1);
}

/** Zeroed memory that is never given back. */
export function reserve(bytes: u64): usize {
  const start = aligned(__heap_base) + atomic.add<u64>(reservedBytes, aligned(bytes));
  const missing = i32((start + bytes) >> PAGE_BITS) + 1 - memory.size();
  if (missing > 0 && memory.grow(missing + SPARE_PAGES) < 0 && memory.grow(missing) < 0) {
    outOfMemory();
  }
  return usize(start);
}

/** For each power of two, the first of a chain of free blocks of that size. */
const freeBlocks = reserve(32 * 4);
let arena: usize = 0;
let arenaEnd: usize = 0;

export function takeBlock(sizeBits: u32): usize {
  const block = load<usize>(freeBlocks + sizeBits * 4);
  if (block !== 0) {
    store<usize>(freeBlocks + sizeBits * 4, load<usize>(block));
    return block;
  }
  const bytes = usize(1) << sizeBits;
  if (bytes > ARENA_BYTES / 16) return reserve(bytes);
  if (arena + bytes > arenaEnd) {
    arena = reserve(ARENA_BYTES);
    arenaEnd = arena + ARENA_BYTES;
  }
  arena += bytes;
  return arena - bytes;
}

export function releaseBlock(block: usize, sizeBits: u32): void {
  store<usize>(block, load<usize>(freeBlocks + sizeBits * 4));
  store<usize>(freeBlocks + sizeBits * 4, block);
}
