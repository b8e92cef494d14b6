import type { Comparison, Finding, Report, ResultChange } from '@proveout/contracts';
import { type ReadInput, compareFiles, compareFingerprints, pairFiles } from './files';
import { matchFindings } from './findings';
import { compareValues, labelOf } from './values';

/** Less than this is not worth anyone's look. */
const SAME_TIME_S = 0.05;

export const isOtherTime = (beforeS: number, afterS: number): boolean =>
  Math.abs(afterS - beforeS) >= SAME_TIME_S;

/** One side of a comparison. */
export interface Run {
  readonly report: Report;
  readonly read: ReadInput;
}

export async function compareRuns(
  before: Run,
  after: Run,
  { comparesBlockNumbers = false } = {},
): Promise<Comparison> {
  const both = <Value>(of: (report: Report) => Value): { before: Value; after: Value } => ({
    before: of(before.report),
    after: of(after.report),
  });
  const files = await compareFiles(
    pairFiles(before.report, after.report),
    { before: before.read, after: after.read },
    comparesBlockNumbers,
  );
  const times = both(timeByTool);
  return {
    verdict: both(({ verdict }) => verdict),
    engine: both(({ engine }) => engine),
    files: files.map(({ change }) => change),
    findings: matchFindings(
      both(({ findings }) => findings),
      files,
    ),
    timeS: both(({ time }) => time.totalS),
    tools: [...new Set([...times.after.keys(), ...times.before.keys()])].map((tool) => ({
      tool,
      timeS: { before: times.before.get(tool) ?? null, after: times.after.get(tool) ?? null },
    })),
    removedMm3: both(({ stock }) => stock?.removedMm3 ?? null),
    resolutionMm: both(({ stock }) => stock?.resolutionMm ?? null),
    machine: compareValues(before.report.machine, after.report.machine),
    setup: compareValues(before.report.setup, after.report.setup),
  };
}

/** How a second run of the same programs came out. It needs no text. */
export function resultChange(
  before: Report,
  after: Report,
): Omit<ResultChange, 'signedOffBeforeBy'> {
  const { came, went, altered } = matchFindings(
    { before: before.findings, after: after.findings },
    pairFiles(before, after).map(compareFingerprints),
  );
  const differs = {
    verdict: before.verdict !== after.verdict,
    findings: came.length + went.length + altered.length > 0,
    time: isOtherTime(before.time.totalS, after.time.totalS),
  };
  return {
    verdictBefore: before.verdict,
    machiningTimeBeforeS: before.time.totalS,
    changed: (['verdict', 'findings', 'time'] as const).filter((aspect) => differs[aspect]),
    came: came.map(inBrief),
    went: went.map(inBrief),
    altered: altered.map((pair) => inBrief(pair.after)),
  };
}

function inBrief({ code, severity, message, file, block }: Finding): ResultChange['came'][number] {
  return { code, severity, message, file, block };
}

/** A report lists a tool once for each size that it had. */
function timeByTool({ tools }: Report): Map<string, number> {
  const times = new Map<string, number>();
  for (const tool of tools) {
    const label = labelOf(tool) ?? 'Unnamed';
    times.set(label, Number(((times.get(label) ?? 0) + tool.timeS).toFixed(3)));
  }
  return times;
}
