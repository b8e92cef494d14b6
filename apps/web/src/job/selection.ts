import { decidingFinding, type Report } from '@proveout/contracts';
import type { FaceCut } from '../replay';

/** What the findings, the program and the view all show. */
export type Selection =
  | { kind: 'none' }
  /** By its place in the report. */
  | { kind: 'finding'; index: number }
  | { kind: 'line'; file: string; line: number }
  /** The block that cut a face. The playhead stays, so that the next face can be asked too. */
  | { kind: 'face'; cut: FaceCut }
  /** Wherever the playhead is. A time sends it there first. */
  | { kind: 'run'; timeS?: number };

export const SELECTION_PARAMETERS = ['finding', 'file', 'line', 't'];

/** A link may be old or mistyped; what does not fit the report is passed over. */
export function selectionFrom(query: URLSearchParams, report: Report): Selection {
  const numberOf = (name: string): number => Number.parseFloat(query.get(name) ?? '');
  const [index, line, timeS] = ['finding', 'line', 't'].map(numberOf);
  const file = query.get('file') ?? report.inputs[0]?.name;
  if (index in report.findings) return { kind: 'finding', index };
  if (Number.isInteger(line) && line >= 1 && report.inputs.some(({ name }) => name === file)) {
    return { kind: 'line', file, line };
  }
  if (timeS >= 0) return { kind: 'run', timeS: Math.min(timeS, report.time.totalS) };
  const fault = report.verdict === 'fail' && decidingFinding(report);
  return fault ? { kind: 'finding', index: report.findings.indexOf(fault) } : { kind: 'none' };
}

export function parametersOf(selection: Selection, playheadS?: number): Record<string, string> {
  switch (selection.kind) {
    case 'none':
      return {};
    case 'finding':
      return { finding: String(selection.index) };
    case 'line':
      return { file: selection.file, line: String(selection.line) };
    case 'face':
      return { file: selection.cut.file, line: String(selection.cut.line) };
    case 'run':
      return { t: (playheadS ?? selection.timeS ?? 0).toFixed(3) };
  }
}
