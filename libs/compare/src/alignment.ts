import { diffArrays } from 'diff';

/** Myers' method takes time in the square of this. */
const MOST_EDITS = 2000;

/** Among lines that repeat, it also takes time in the product of the edits and the lines. */
const MOST_STEPS = 50_000_000;

/** So many lines gave way to so many others. Lines count from 0. */
export interface Edit {
  readonly before: number;
  readonly removed: number;
  readonly after: number;
  readonly added: number;
}

export interface Alignment {
  readonly edits: readonly Edit[];
  /** The edits were too many to find, so one spans them all. */
  readonly isCoarse: boolean;
}

export const UNEDITED: Alignment = { edits: [], isCoarse: false };

export function align(before: readonly string[], after: readonly string[]): Alignment {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const [old, fresh] = [before, after].map((lines) => lines.slice(head, lines.length - tail));
  if (old.length + fresh.length === 0) return UNEDITED;

  const whole = { before: head, removed: old.length, after: head, added: fresh.length };
  if (old.length === 0 || fresh.length === 0) return { edits: [whole], isCoarse: false };
  const maxEditLength = Math.min(MOST_EDITS, MOST_STEPS / (old.length + fresh.length));
  const changes = diffArrays(old, fresh, { maxEditLength });
  if (!changes) return { edits: [whole], isCoarse: true };

  const edits: Edit[] = [];
  let edit = { ...whole, removed: 0, added: 0 };
  for (const { added, removed, count } of changes) {
    if (added) edit.added += count;
    else if (removed) edit.removed += count;
    else {
      edits.push(edit);
      const next = { before: edit.before + edit.removed, after: edit.after + edit.added };
      edit = { before: next.before + count, after: next.after + count, removed: 0, added: 0 };
    }
  }
  return {
    edits: [...edits, edit].filter((each) => each.added + each.removed > 0),
    isCoarse: false,
  };
}

export type Side = 'before' | 'after';

/** A name that both files share: for a line that was kept, or for all the lines of one edit. */
export function stretchOf({ edits }: Alignment, side: Side, line: number): string {
  const index = edits.findLastIndex((edit) => edit[side] <= line);
  if (index < 0) return `line ${line}`;
  const edit = edits[index];
  const beyond = line - edit[side] - (side === 'before' ? edit.removed : edit.added);
  return beyond < 0 ? `edit ${index}` : `line ${edit.after + edit.added + beyond}`;
}
