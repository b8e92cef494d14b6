import { Text } from '@codemirror/state';
import { Lines, type Program, readProgram } from '@proveout/klartext';
import { type Dialect, dialectOf } from './tokens';

/** About a frame's worth of decoding. */
const LINES_AT_ONCE = 25_000;
const SAMPLED_LINES = 1000;

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

export interface Match {
  line: number;
  column: number;
  length: number;
}

/** An uploaded file as the engine reads it: the same characters on the same lines. */
export class ProgramFile {
  readonly text: Text;
  readonly dialect: Dialect;
  /** Whether the blocks carry their own numbers. */
  readonly isNumbered: boolean;
  private program: Program | undefined;

  private constructor(
    readonly name: string,
    private readonly bytes: Uint8Array,
    private readonly lines: readonly string[],
  ) {
    this.text = lines.length > 0 ? Text.of(lines) : Text.empty;
    const sample = lines.slice(0, SAMPLED_LINES);
    this.dialect = dialectOf(sample);
    this.isNumbered = sample.some((line) => /^\s*(?:\d+\s*BEGIN\s*PGM|N\d+\s*G)/i.test(line));
  }

  static async decode(name: string, bytes: Uint8Array): Promise<ProgramFile> {
    const source = new Lines(name, bytes);
    const lines: string[] = [];
    for (let line = 1; line <= source.count; line++) {
      lines.push(source.text(line));
      if (line % LINES_AT_ONCE === 0) await nextTask();
    }
    return new ProgramFile(name, bytes, lines);
  }

  /** Blocks are as numbered in the file, else counted from 0. */
  lineOfBlock(number: number): number | undefined {
    const program = this.readBlocks();
    if (!program) return undefined;
    // Most programs number their blocks from 0 in steps of 1, which spares the search.
    if (number < program.blockCount && program.block(number).number === number) {
      return program.block(number).line;
    }
    for (let index = 0; index < program.blockCount; index++) {
      const block = program.block(index);
      if (block.number === number) return block.line;
    }
    return undefined;
  }

  /** The next line that holds the words in any letter case, going round at the ends. */
  find(words: string, afterLine: number, step: 1 | -1): Match | undefined {
    const pattern = new RegExp(words.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'i');
    const count = this.lines.length;
    for (let tried = 1; tried <= count; tried++) {
      const index = (((afterLine - 1 + tried * step) % count) + count) % count;
      const at = this.lines[index].search(pattern);
      if (at >= 0) return { line: index + 1, column: at + 1, length: words.length };
    }
    return undefined;
  }

  private readBlocks(): Program | undefined {
    try {
      return (this.program ??= readProgram(this.name, this.bytes));
    } catch {
      // A table, or another control's program, has lines but no blocks.
      return undefined;
    }
  }
}
