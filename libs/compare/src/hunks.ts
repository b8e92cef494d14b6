import type { DiffLine, FileChange } from '@proveout/contracts';
import type { Edit } from './alignment';

const CONTEXT_LINES = 3;
const MOST_LINES = 1000;
const MOST_CHARACTERS = 500;

/** Each side of an edit is cut to this, so that a long removal cannot hide what took its place. */
const MOST_LINES_OF_A_SIDE = 400;

/** The edits as a unified diff. The lines round them are the later file's. */
export function hunksOf(
  edits: readonly Edit[],
  before: readonly string[],
  after: readonly string[],
): Pick<FileChange, 'hunks' | 'isCutShort'> {
  const hunks: DiffLine[][] = [];
  let shown = 0;
  let shownUpTo = -1;

  function show(from: Partial<Pick<Edit, 'before' | 'after'>>, count: number): void {
    for (let step = 1; step <= count; step++, shown++) {
      const [old, fresh] = [from.before, from.after].map((at) =>
        at === undefined ? null : at + step,
      );
      const text = fresh === null ? before[(old ?? 0) - 1] : after[fresh - 1];
      hunks.at(-1)?.push({ text: text.slice(0, MOST_CHARACTERS), before: old, after: fresh });
    }
  }

  for (const [index, edit] of edits.entries()) {
    if (shown >= MOST_LINES) return { hunks, isCutShort: true };
    const lead = Math.min(CONTEXT_LINES, edit.after - Math.max(shownUpTo, 0));
    if (edit.after - lead > shownUpTo) hunks.push([]);
    show({ before: edit.before - lead, after: edit.after - lead }, lead);
    show({ before: edit.before }, Math.min(edit.removed, MOST_LINES_OF_A_SIDE));
    show({ after: edit.after }, Math.min(edit.added, MOST_LINES_OF_A_SIDE));
    if (Math.max(edit.removed, edit.added) > MOST_LINES_OF_A_SIDE) {
      return { hunks, isCutShort: true };
    }
    const end = { before: edit.before + edit.removed, after: edit.after + edit.added };
    const trail = Math.min(CONTEXT_LINES, (edits.at(index + 1)?.after ?? after.length) - end.after);
    show(end, trail);
    shownUpTo = end.after + trail;
  }
  return { hunks, isCutShort: false };
}
