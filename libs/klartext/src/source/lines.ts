import { LimitRefusal, LIMITS } from '@proveout/contracts';
import { CR, isBlank, LF } from './ascii';
import { ByteSieve } from './byte-sieve';
import { decodeIn } from './code-page-bytes';
import { codePageOf } from './code-pages';
import { asciiCompatible, asUtf8 } from './encoding';

/** A file as lines, counted from 1, that end with LF, CR LF or CR. Text is decoded on demand. */
export class Lines {
  readonly bytes: Uint8Array;
  readonly count: number;
  /** Where each line starts, and then where the file ends. */
  private readonly starts: Uint32Array;
  private codePage: string | undefined;

  constructor(fileName: string, file: Uint8Array) {
    this.bytes = asciiCompatible(file);
    this.starts = lineStarts(this.bytes);
    this.count = this.starts.length - 1;
    if (this.count > LIMITS.lines) {
      throw new LimitRefusal(`${fileName} has more than ${LIMITS.lines} lines. Split it.`);
    }
  }

  startOf(line: number): number {
    return this.starts[line - 1];
  }

  /** Before the line end. */
  endOf(line: number): number {
    const start = this.starts[line - 1];
    let end = this.starts[line];
    if (end > start && this.bytes[end - 1] === LF) end--;
    if (end > start && this.bytes[end - 1] === CR) end--;
    return end;
  }

  /** Where the first character that is not blank stands, or the end of the line. */
  firstMarkOf(line: number): number {
    const end = this.endOf(line);
    let at = this.startOf(line);
    while (at < end && isBlank(this.bytes[at])) at++;
    return at;
  }

  isBlank(line: number): boolean {
    return this.firstMarkOf(line) === this.endOf(line);
  }

  isTerminated(line: number): boolean {
    return this.endOf(line) < this.starts[line];
  }

  endsWithLoneCr(line: number): boolean {
    return this.bytes[this.starts[line] - 1] === CR;
  }

  /** Each line is decoded on its own, because edited files mix UTF-8 with a code page. */
  text(line: number): string {
    if (!(line >= 1 && line <= this.count)) return '';
    const bytes = this.bytesOf(line);
    return asUtf8(bytes) ?? decodeIn((this.codePage ??= this.findCodePage()), bytes);
  }

  private findCodePage(): string {
    const sample: Uint8Array[] = [];
    for (let line = 1; line <= this.count && sample.length < SAMPLED_LINES; line++) {
      if (!this.isAscii(line) && asUtf8(this.bytesOf(line)) === undefined)
        sample.push(this.bytesOf(line));
    }
    return codePageOf(sample);
  }

  private isAscii(line: number): boolean {
    for (let at = this.starts[line - 1]; at < this.starts[line]; at++) {
      if (this.bytes[at] > 0x7f) return false;
    }
    return true;
  }

  /** Cut off at the length that a block may have. */
  private bytesOf(line: number): Uint8Array {
    const start = this.startOf(line);
    const end = Math.min(this.endOf(line), start + LIMITS.blockBytes);
    return this.bytes.subarray(start, end);
  }
}

/** Enough to tell the code page. */
const SAMPLED_LINES = 200;

const TYPICAL_LINE_BYTES = 24;

function lineStarts(bytes: Uint8Array): Uint32Array {
  const { length } = bytes;
  let starts = new Uint32Array(Math.ceil(length / TYPICAL_LINE_BYTES) + 2);
  let count = 1;
  // The codes from 8 to 15.
  const controls = new ByteSieve(bytes, 0xf8, 0x08);
  for (let at = controls.next(0); at < length; at = controls.next(at + 1)) {
    const byte = bytes[at];
    if (byte !== LF && byte !== CR) continue;
    if (byte === CR && at + 1 < length && bytes[at + 1] === LF) at++;
    if (count + 1 === starts.length) {
      const larger = new Uint32Array(starts.length * 2);
      larger.set(starts);
      starts = larger;
    }
    starts[count++] = at + 1;
    if (count > LIMITS.lines + 1) break;
  }
  if (starts[count - 1] < length) starts[count++] = length;
  return starts.subarray(0, count);
}
