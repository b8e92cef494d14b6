import type { Finding, Report, ReportedPalletLine } from '@proveout/contracts';
import type { PalletLine } from '@proveout/control';
import type { Vec3 } from '@proveout/geometry';
import { verdictOf } from '../report/verdict';
import { round, roundPoint } from '../report/wording';
import type { Artifact } from '../request';
import type { LineOutcome } from './line-run';

/** Each line numbers its frames from 1, so its place in the file goes in front. */
const frameName = ({ line }: PalletLine, name: string): string =>
  name.replace('frames/', `frames/${String(line).padStart(3, '0')}-`);

/** A fault of a program that runs on ten workpieces is one finding, which names the ten lines. */
export function mergeFindings(outcomes: readonly LineOutcome[]): Finding[] {
  const merged = new Map<string, Finding>();
  for (const { line, findings } of outcomes) {
    for (const finding of findings) {
      const { code, severity, file, message, frame, count } = finding;
      const key = JSON.stringify([code, severity, file, finding.line, message]);
      const earlier = merged.get(key) ?? {
        ...finding,
        frame: frame && frameName(line, frame),
        count: 0,
      };
      const palletLines = [...new Set([...(earlier.palletLines ?? []), line.number])];
      merged.set(key, { ...earlier, count: earlier.count + count, palletLines });
    }
  }
  return [...merged.values()].sort((a, b) => a.timeS - b.timeS);
}

export const framesOf = ({ line, frames = [] }: LineOutcome): Report['frames'] =>
  frames.map(({ name, caption }) => ({
    name: frameName(line, name),
    caption: `Pallet line ${line.number}: ${caption}`,
  }));

export const picturesOf = ({ line, artifacts = [] }: LineOutcome): Artifact[] =>
  artifacts.map(({ name, bytes }) => ({ name: frameName(line, name), bytes }));

export function reportLine(
  { number, line, pallet, program, datum, skipped }: PalletLine,
  outcome: Pick<LineOutcome, 'findings' | 'timeS'> | undefined,
  stockOffset: Vec3 | undefined,
): ReportedPalletLine {
  return {
    number,
    line,
    pallet: pallet?.name,
    program,
    datum: datum && roundPoint(datum),
    skipped,
    verdict: outcome && verdictOf(outcome.findings),
    timeS: round(outcome?.timeS ?? 0, 3),
    stockOffset: stockOffset && roundPoint(stockOffset),
  };
}
