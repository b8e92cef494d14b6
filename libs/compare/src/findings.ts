import type { Comparison, Finding } from '@proveout/contracts';
import { type Side, stretchOf } from './alignment';
import { type ComparedFile, withoutBlockNumber } from './files';

/** A finding in terms that hold in both runs. */
interface Traits {
  readonly finding: Finding;
  readonly kind: string;
  /** Absent where the lines of its file could not be traced. */
  readonly stretch?: string;
  readonly text: string;
  readonly words: string;
}

/** What two findings of one code and file must share to be one, the surest first. */
const LIKENESSES: readonly (readonly (keyof Traits)[])[] = [
  ['stretch', 'text', 'words'],
  ['stretch', 'text'],
  // The block was edited, and the fault is still there.
  ['stretch', 'words'],
  ['stretch'],
  // The block was moved.
  ['text', 'words'],
];

export function matchFindings(
  findings: Record<Side, readonly Finding[]>,
  files: readonly ComparedFile[],
): Comparison['findings'] {
  const [went, came] = (['before', 'after'] as const).map(
    (side) => new Set(findings[side].map((finding) => traitsOf(finding, side, files))),
  );
  const pairs: [Traits, Traits][] = [];
  const pairBy = (isAlike: (before: Traits, after: Traits) => boolean): void => {
    for (const after of came) {
      const before = [...went].find((each) => each.kind === after.kind && isAlike(each, after));
      if (!before) continue;
      pairs.push([before, after]);
      went.delete(before);
      came.delete(after);
    }
  };
  for (const shared of LIKENESSES) {
    pairBy((a, b) => shared.every((trait) => a[trait] !== undefined && a[trait] === b[trait]));
  }
  pairBy((a, b) => a.stretch === undefined && a.text === b.text);

  const altered = pairs.filter(([before, after]) => !saysTheSame(before, after));
  return {
    came: [...came].map(({ finding }) => finding),
    went: [...went].map(({ finding }) => finding),
    altered: altered.map(([before, after]) => ({ before: before.finding, after: after.finding })),
    unchanged: pairs.length - altered.length,
  };
}

function traitsOf(finding: Finding, side: Side, files: readonly ComparedFile[]): Traits {
  const index = files.findIndex(({ change }) => change[side] === finding.file);
  const alignment = index < 0 ? undefined : files[index].alignment;
  const stretch = alignment && stretchOf(alignment, side, finding.line - 1);
  return {
    finding,
    kind: `${finding.code} ${index < 0 ? finding.file : index}`,
    stretch: alignment?.isCoarse && stretch?.startsWith('edit') ? undefined : stretch,
    text: withoutBlockNumber(finding.text),
    words: finding.message.replace(/\b(block|line)s? \d+/gi, '$1'),
  };
}

const saysTheSame = (a: Traits, b: Traits): boolean =>
  a.words === b.words &&
  a.finding.severity === b.finding.severity &&
  a.finding.count === b.finding.count;
