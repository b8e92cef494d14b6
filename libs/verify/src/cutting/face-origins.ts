import type { Origin } from '@proveout/moves';
import { UNCUT } from '@proveout/stock';

const LINE_BITS = 6;
const LINES_IN_A_PAGE = 1 << LINE_BITS;

/** Calls can nest in more ways than a file has lines. Past this many pages, they are left out. */
const MOST_PAGES_WITH_CALLS = 50_000;

export interface FaceOrigin {
  readonly origin: Origin;
  /** As `ToolLedger.markOf` gave it. */
  readonly toolMark: number;
}

/** Some neighbouring lines of one file, run by one tool and reached by one chain of calls. */
interface Page {
  readonly file: string;
  readonly firstLine: number;
  readonly caller?: Origin;
  readonly toolMark: number;
}

/**
 * Gives each block that cuts a mark, which its faces keep. A block that runs again gets the same
 * one, so memory follows the file and not the run.
 */
export class FaceOrigins {
  /** Page 0 stays empty, for `UNCUT`. */
  private readonly pages: Page[] = [{ file: '', firstLine: 0, toolMark: UNCUT }];
  private readonly pageNumbers = new Map<string, number>();
  /** By mark. */
  private blocks = new Uint32Array(16 * LINES_IN_A_PAGE);
  private open = 0;

  markOf({ file, line, block, caller }: Origin, toolMark: number): number {
    const inPage = line % LINES_IN_A_PAGE;
    const firstLine = line - inPage;
    const page = this.pages[this.open];
    const isOpen =
      page.firstLine === firstLine &&
      page.toolMark === toolMark &&
      page.file === file &&
      page.caller === caller;
    if (!isOpen) this.open = this.numberOf({ file, firstLine, caller, toolMark });
    const mark = this.open * LINES_IN_A_PAGE + inPage;
    this.blocks[mark] = block;
    return mark;
  }

  /** Nothing for a face of the blank. */
  originOf(mark: number): FaceOrigin | undefined {
    if (mark === UNCUT) return undefined;
    const { file, firstLine, caller, toolMark } = this.pages[mark >>> LINE_BITS];
    const line = firstLine + (mark % LINES_IN_A_PAGE);
    return { origin: { file, line, block: this.blocks[mark], caller }, toolMark };
  }

  toolMarkOf(mark: number): number {
    return this.pages[mark >>> LINE_BITS].toolMark;
  }

  /** Replaces each mark by its tool's. */
  reduceToTools(marks: Uint32Array): void {
    const toolMarks = Uint32Array.from(this.pages, ({ toolMark }) => toolMark);
    for (let at = 0; at < marks.length; at++) marks[at] = toolMarks[marks[at] >>> LINE_BITS];
  }

  private numberOf(page: Page): number {
    const key = keyOf(page);
    const known = this.pageNumbers.get(key);
    if (known !== undefined) {
      // The same calls, but this run's objects, which `markOf` compares.
      this.pages[known] = page;
      return known;
    }
    if (page.caller && this.pages.length > MOST_PAGES_WITH_CALLS) {
      return this.numberOf({ ...page, caller: undefined });
    }
    if (this.pages.length * LINES_IN_A_PAGE === this.blocks.length) {
      const blocks = new Uint32Array(2 * this.blocks.length);
      blocks.set(this.blocks);
      this.blocks = blocks;
    }
    this.pageNumbers.set(key, this.pages.length);
    return this.pages.push(page) - 1;
  }
}

function keyOf({ file, firstLine, caller, toolMark }: Page): string {
  let key = `${toolMark} ${firstLine} ${file}`;
  for (let call = caller; call; call = call.caller) key += `\n${call.line} ${call.file}`;
  return key;
}
