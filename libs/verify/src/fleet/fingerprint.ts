const float = new Float64Array(1);
const words = new Int32Array(float.buffer);

/**
 * A running hash of 128 bits. It takes every move of a run, so it is no cryptographic one: it only
 * tells apart the runs of one request.
 */
export class Fingerprint {
  private readonly lanes = Int32Array.of(1, 2, 3, 4);

  addNumber(value: number): void {
    // Adding zero turns -0 into 0.
    float[0] = value + 0;
    this.mix(words[0]);
    this.mix(words[1]);
  }

  addNumbers(values: ArrayLike<number>): void {
    for (let index = 0; index < values.length; index++) this.addNumber(values[index]);
  }

  addText(text: string): void {
    this.mix(text.length);
    for (let index = 0; index < text.length; index++) this.mix(text.charCodeAt(index));
  }

  /** Plain data, with typed arrays for meshes. */
  addData(data: unknown): void {
    if (typeof data === 'number') return this.addNumber(data);
    if (typeof data !== 'object' || data === null) return this.addText(String(data));
    if (ArrayBuffer.isView(data)) return this.addNumbers(data as Float64Array);
    const entries = Object.entries(data);
    this.mix(entries.length);
    for (const [key, value] of entries) {
      this.addText(key);
      this.addData(value);
    }
  }

  toString(): string {
    return this.lanes.join();
  }

  /** Each step can be undone, so two runs that differ in one word never meet again. */
  private mix(word: number): void {
    const { lanes } = this;
    let carried = word ^ lanes[3];
    for (let lane = 0; lane < 4; lane++) {
      const product = Math.imul(lanes[lane] + carried, 0x9e3779b1);
      carried = lanes[lane] = product ^ (product >>> 15);
    }
  }
}
