import type { AirBlocks } from '@proveout/contracts';
import { round } from '../report/wording';
import type { Stretch, TimedStretch } from './stretch';

const MOST_LISTED = 20;

/** Beyond this, all but the worst tenth are forgotten, so that memory does not follow the file. */
const MOST_KEPT = 50_000;

interface Entry {
  readonly opening: Stretch;
  last: Stretch['last'];
  airS: number;
}

/** Which blocks spend most time in the air. Short ones that do so in a row count as one. */
export class AirRanking {
  private entries = new Map<string, Entry>();
  private open?: Entry;
  private openUntilS = 0;

  add({ stretch, startS, endS }: TimedStretch): void {
    const { open } = this;
    const goesOn = open && startS === this.openUntilS && carriesOn(open, stretch);
    const entry = goesOn ? open : this.entryFor(stretch);
    const { first } = entry.opening;
    const { last } = stretch;
    if (last.file === first.file && last.line > entry.last.line) entry.last = last;
    entry.airS += endS - startS;
    this.open = entry;
    this.openUntilS = endS;
  }

  worst(): AirBlocks[] {
    return this.ranked(MOST_LISTED).map(([, { opening, last, airS }]) => ({
      file: opening.first.file,
      line: opening.first.line,
      block: opening.first.block,
      lastLine: last.line,
      lastBlock: last.block,
      tool: { number: opening.account.tool.number, name: opening.account.tool.name },
      feed: round(opening.feed ?? 0, 1),
      airS: round(airS, 3),
    }));
  }

  private entryFor(opening: Stretch): Entry {
    if (this.entries.size === MOST_KEPT) this.entries = new Map(this.ranked(MOST_KEPT / 10));
    const { first, account } = opening;
    const key = `${first.line} ${account.tool.number ?? account.tool.name} ${first.file}`;
    const entry = this.entries.get(key) ?? { opening, last: first, airS: 0 };
    this.entries.set(key, entry);
    return entry;
  }

  private ranked(count: number): [string, Entry][] {
    return [...this.entries].sort(([, a], [, b]) => b.airS - a.airS).slice(0, count);
  }
}

function carriesOn({ opening }: Entry, next: Stretch): boolean {
  if (opening.isPiece || next.isPiece) return opening.first === next.first;
  return opening.first.file === next.first.file && opening.first.line <= next.first.line;
}
