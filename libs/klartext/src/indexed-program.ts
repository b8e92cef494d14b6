import { LIMITS } from '@proveout/contracts';
import type { Block, Unit } from './blocks';
import { parseBlock } from './grammar/parse-block';
import { scanPlainMove } from './grammar/plain-move';
import type { Keyword, Program, Remark } from './program';
import { remarksOn } from './remarks';
import type { BlockIndex } from './source/block-index';
import { commentStart, headOf } from './source/block-text';
import type { ByteSieve } from './source/byte-sieve';
import { keywordCode } from './source/keywords';
import type { Lines } from './source/lines';
import { mayHoldRotaryWord, rotaryLetters } from './source/rotary-word';

/** A loop of up to this many blocks is parsed once. */
const CACHED_BLOCKS = 4096;

const ROTARY_AXES = ['A', 'B', 'C'] as const;

/** A Klartext program that keeps its file and an index, and makes blocks as they are asked for. */
export class IndexedProgram implements Program {
  readonly name: string;
  readonly unit: Unit;
  readonly remarks: readonly Remark[];
  readonly blockCount: number;
  readonly lineCount: number;
  private readonly cache = new Array<{ index: number; block: Block } | undefined>(CACHED_BLOCKS);

  constructor(
    readonly fileName: string,
    private readonly lines: Lines,
    private readonly index: BlockIndex,
  ) {
    this.blockCount = index.count;
    this.lineCount = lines.count;
    const begin = this.block(0);
    this.name = begin.kind === 'begin-program' ? begin.name : '';
    this.unit = begin.kind === 'begin-program' ? begin.unit : 'mm';
    this.remarks = remarksOn(lines, index, begin, this.block(index.count - 1));
  }

  block(index: number): Block {
    if (!(index >= 0 && index < this.blockCount)) {
      throw new RangeError(`${this.fileName} has no block with index ${index}`);
    }
    const { lines } = this;
    const line = this.index.firstLines[index];
    // Scanning a plain move again costs less than keeping it alive in the cache.
    const plain =
      this.lastLineOf(index) === line &&
      scanPlainMove(lines.bytes, lines.startOf(line), lines.endOf(line), line, index);
    if (plain) return plain;
    const cached = this.cache[index % CACHED_BLOCKS];
    if (cached?.index === index) return cached.block;
    const block = this.parse(index);
    this.cache[index % CACHED_BLOCKS] = { index, block };
    return block;
  }

  lineText(line: number): string {
    return this.lines.text(line);
  }

  commentOf(index: number): string | undefined {
    const first = this.index.firstLines[index];
    let text = this.lines.text(first);
    const start = commentStart(text);
    if (start < 0) return undefined;
    const last = this.index.keywords[index] === keywordCode(';') ? this.lastLineOf(index) : first;
    for (let line = first + 1; line <= last; line++) {
      text = `${text.trimEnd().replace(/~$/, '').trimEnd()} ${this.lines.text(line).trim()}`;
    }
    return text.slice(start + 1).trim();
  }

  indexesOf(keyword: Keyword): number[] {
    const { keywords } = this.index;
    const code = keywordCode(keyword);
    const indexes: number[] = [];
    for (let at = keywords.indexOf(code); at >= 0; at = keywords.indexOf(code, at + 1))
      indexes.push(at);
    return indexes;
  }

  *rotaryIndexes(): Iterable<number> {
    const letters = rotaryLetters(this.lines.bytes);
    const next = (from: number): number => this.nextRotary(from, letters);
    for (let at = next(0); at < this.blockCount; at = next(at + 1)) yield at;
  }

  private nextRotary(from: number, letters: ByteSieve): number {
    const { lines } = this;
    const { firstLines } = this.index;
    let letterAt = -1;
    for (let index = from; index < this.blockCount; index++) {
      const start = lines.startOf(firstLines[index]);
      const end = lines.startOf(firstLines[index + 1]);
      if (letterAt < start) letterAt = letters.next(start);
      if (letterAt >= end || !mayHoldRotaryWord(lines.bytes, letterAt, end)) continue;
      if (positionsRotaryAxis(this.block(index))) return index;
    }
    return this.blockCount;
  }

  private lastLineOf(index: number): number {
    const first = this.index.firstLines[index];
    let last = this.index.firstLines[index + 1] - 1;
    while (last > first && this.lines.isBlank(last)) last--;
    return last;
  }

  private parse(index: number): Block {
    const { lines } = this;
    const first = this.index.firstLines[index];
    const last = this.lastLineOf(index);
    if (lines.endOf(last) - lines.startOf(first) > LIMITS.blockBytes) {
      return tooLong(lines.text(first), first, index);
    }
    const texts: string[] = [];
    for (let line = first; line <= last; line++) texts.push(lines.text(line));
    return parseBlock(texts, first, index);
  }
}

function positionsRotaryAxis(block: Block): boolean {
  if (!('mFunctions' in block && 'target' in block)) return false;
  return ROTARY_AXES.some((axis) => block.target[axis] !== undefined);
}

function tooLong(text: string, line: number, index: number): Block {
  const { number = index, skippable } = headOf(text);
  const message = `The block is longer than ${LIMITS.blockBytes} bytes. Are its line ends missing?`;
  return {
    kind: 'invalid',
    code: 'limit-exceeded',
    message,
    span: { line, column: 1, length: text.length },
    line,
    number,
    skippable,
  };
}
