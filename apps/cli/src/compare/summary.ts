import type { Colors } from 'picocolors/types';
import { type Extreme, isOtherTime } from '@proveout/compare';
import type { Comparison, FileChange, Finding, ValueChange } from '@proveout/contracts';
import { labelLines } from '../columns';
import { duration } from '../duration';
import { printable } from '../printable';

export interface Differences extends Comparison {
  /** Null unless both runs left a part. */
  readonly part: { more: Extreme | null; less: Extreme | null } | null;
}

const FILE_STATUSES: Record<FileChange['status'], string> = {
  same: 'the same',
  renumbered: 'only renumbered or spaced otherwise',
  edited: 'edited',
  added: 'read only by the later run',
  removed: 'read only by the earlier run',
  differs: 'differs; its text was not compared',
};

/** The text as a unified diff, then a line for each other difference. */
export function describeDifferences(
  differences: Differences,
  colours: Colors,
): { text: string; differs: boolean } {
  const { files, findings, verdict, timeS, tools, part, engine } = differences;
  const rows = {
    Verdict: ifChanged(verdict),
    Came: findings.came.map(describeFinding),
    Went: findings.went.map(describeFinding),
    Altered: findings.altered.map(({ after }) => describeFinding(after)),
    Time: [{ tool: 'in all', timeS }, ...tools].flatMap(describeTime),
    Part: [describeExtreme('more', part?.more), describeExtreme('less', part?.less)].flat(),
    Machine: differences.machine.map(describeValue),
    Setup: differences.setup.map(describeValue),
    Engine: ifChanged(engine),
  };
  const table = labelLines(rows, colours);
  const differs =
    table.length > 0 || files.some(({ status }) => status !== 'same' && status !== 'renumbered');
  const ofPart = part ? 'The finished parts are the same.' : 'There are no two parts to compare.';
  const lines = [
    ...files.flatMap((file) => (file.status === 'same' ? [] : describeFile(file, colours))),
    ...table,
    ...(rows.Part.length === 0 ? [ofPart] : []),
    ...(differs ? [] : ['No difference.']),
  ];
  return { text: `${lines.join('\n')}\n`, differs };
}

function describeFile(file: FileChange, colours: Colors): string[] {
  const name = [...new Set([file.before, file.after])].filter(Boolean).join(' -> ');
  const hunks = file.hunks.flatMap((hunk) => [
    colours.cyan(`@@ line ${hunk[0].after ?? hunk[0].before}`),
    ...hunk.map(({ text, before, after }) => {
      if (before === null) return colours.green(`+ ${printable(text)}`);
      return after === null ? colours.red(`- ${printable(text)}`) : `  ${printable(text)}`;
    }),
  ]);
  return [
    colours.bold(`${printable(name)}: ${FILE_STATUSES[file.status]}`),
    ...(file.isCoarse ? ['Too many edits to trace: all from the first to the last count.'] : []),
    ...hunks,
    ...(file.isCutShort ? [`Cut short: +${file.addedLines} -${file.removedLines} in all.`] : []),
    '',
  ];
}

const ifChanged = ({ before, after }: { before: string; after: string }): string[] =>
  before === after ? [] : [`${before} -> ${after}`];

const describeFinding = ({ file, line, severity, code, message }: Finding): string =>
  `${file}:${line}: ${severity}[${code}]: ${message}`;

const describeValue = ({ path, before, after }: ValueChange): string =>
  `${path}: ${before ?? 'none'} -> ${after ?? 'none'}`;

function describeTime({ tool, timeS: { before, after } }: Comparison['tools'][number]): string[] {
  if (before !== null && after !== null && !isOtherTime(before, after)) return [];
  const [from, to] = [before, after].map((each) => (each === null ? 'unused' : duration(each)));
  const gainS = (after ?? 0) - (before ?? 0);
  return [`${tool}: ${from} -> ${to} (${gainS < 0 ? '-' : '+'}${duration(Math.abs(gainS))})`];
}

function describeExtreme(way: string, extreme?: Extreme | null): string[] {
  if (!extreme) return [];
  const place = extreme.position.map((mm, axis) => 'XYZ'[axis] + mm.toFixed(1)).join(' ');
  return [`up to ${extreme.distanceMm.toFixed(2)} mm ${way} material, at ${place}`];
}
