import type { TimedSection } from '@proveout/contracts';
import type { Origin, SectionEvent } from '@proveout/moves';
import { round } from '../report/wording';

/** Of more headings than this, the report lists those that take longest. */
const MOST_LISTED = 200;
/** Time under any further heading belongs to no section. */
const MOST_KEPT = 20_000;
const LONGEST_TITLE = 250;

/**
 * The time under each heading. A heading holds until the next one, or until the subprogram or
 * program in which it stands returns.
 */
export class Sections {
  private readonly sections = new Map<string, TimedSection>();
  /** The last heading of each main program, since those of a pallet take turns, and of each call. */
  private readonly inMain = new Map<string, TimedSection | undefined>();
  private readonly inCall = new WeakMap<Origin, TimedSection | undefined>();
  private running: TimedSection | undefined;

  constructor(private readonly whenReached: (callback: (elapsedS: number) => void) => void) {}

  /** Until the first heading, no time needs booking. */
  get areKept(): boolean {
    return this.sections.size > 0;
  }

  head(heading: SectionEvent): void {
    const { file, caller } = heading.origin;
    if (caller) this.inCall.set(caller, this.sectionOf(heading));
    else this.inMain.set(file, this.sectionOf(heading));
  }

  /** What is timed next comes from this block. */
  spendAt(origin: Origin): void {
    this.switchTo(this.sectionAt(origin));
  }

  end(): void {
    this.switchTo(undefined);
  }

  /** Once the clock has reached the end. */
  report(): TimedSection[] {
    const timed = [...this.sections.values()]
      .map((section) => ({ ...section, timeS: round(section.timeS, 3) }))
      .filter(({ timeS }) => timeS > 0);
    const longest = new Set(timed.toSorted((a, b) => b.timeS - a.timeS).slice(0, MOST_LISTED));
    return timed.filter((section) => longest.has(section));
  }

  private sectionOf({ title, origin }: SectionEvent): TimedSection | undefined {
    const { file, line, block } = origin;
    const key = `${line} ${file}`;
    if (!this.sections.has(key) && this.sections.size < MOST_KEPT) {
      this.sections.set(key, { title: title.slice(0, LONGEST_TITLE), file, line, block, timeS: 0 });
    }
    return this.sections.get(key);
  }

  private sectionAt({ file, caller }: Origin): TimedSection | undefined {
    if (!caller) return this.inMain.get(file);
    return this.inCall.has(caller) ? this.inCall.get(caller) : this.sectionAt(caller);
  }

  private switchTo(next: TimedSection | undefined): void {
    const ended = this.running;
    if (next === ended) return;
    this.running = next;
    this.whenReached((elapsedS) => {
      if (ended) ended.timeS += elapsedS;
      if (next) next.timeS -= elapsedS;
    });
  }
}
