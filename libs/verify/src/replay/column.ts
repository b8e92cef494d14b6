type Numbers = Uint8Array | Uint16Array | Uint32Array | Float32Array | Float64Array;

const FIRST_CAPACITY = 1024;

/** A typed array that grows. */
export class Column<Values extends Numbers> {
  length = 0;
  private values: Values;

  constructor(private readonly Kind: new (length: number) => Values) {
    this.values = new Kind(FIRST_CAPACITY);
  }

  push(value: number): void {
    if (this.length === this.values.length) {
      const values = new this.Kind(2 * this.length);
      values.set(this.values);
      this.values = values;
    }
    this.values[this.length++] = value;
  }

  pushAll(values: readonly number[]): void {
    for (const value of values) this.push(value);
  }

  /** Shares the column's memory until it next grows. */
  view(): Values {
    return this.values.subarray(0, this.length) as Values;
  }

  /** With no room to spare. */
  copy(): Values {
    return this.values.slice(0, this.length) as Values;
  }
}

/** The least index below `count` that passes, or `count`. All after it must pass too. */
export function firstThat(count: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function vectorAt(numbers: Numbers, at: number): [number, number, number] {
  return [numbers[at], numbers[at + 1], numbers[at + 2]];
}
