import { outOfMemory } from './host';

/** What the allocator takes for one block, and a little under what 32 bits address. */
const LARGEST_BLOCK_BYTES: u64 = (1 << 30) - 64;
const ADDRESS_SPACE_BYTES: u64 = 4000 * (1 << 20);
const BLOCK_HEADER_BYTES = 32;

let takenBytes: u64 = 0;

/** An array that is only an address: no length, no checks. */
@unmanaged
export class Span<T> {
  [key: number]: T;

  @inline
  @operator('[]')
  get(index: i32): T {
    return load<T>(changetype<usize>(this) + ((index as usize) << alignof<T>()));
  }

  @inline
  @operator('[]=')
  set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + ((index as usize) << alignof<T>()), value);
  }
}

/** All zero, as nothing is ever freed. Pages that are not written cost no memory. */
export function allocate<T>(count: i32): Span<T> {
  const bytes = (count as u64) * sizeof<T>();
  takenBytes += bytes + BLOCK_HEADER_BYTES;
  if (bytes > LARGEST_BLOCK_BYTES || takenBytes > ADDRESS_SPACE_BYTES) outOfMemory();
  return changetype<Span<T>>(heap.alloc(bytes as usize));
}

export function doubled<T>(span: Span<T>, count: i32): Span<T> {
  const wider = allocate<T>(2 * count);
  memory.copy(changetype<usize>(wider), changetype<usize>(span), (count as usize) * sizeof<T>());
  return wider;
}
