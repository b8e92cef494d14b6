import { type Extension, type Range, RangeSet, type Text } from '@codemirror/state';
import { Decoration, EditorView, GutterMarker, gutter } from '@codemirror/view';
import type { Finding, Severity } from '@proveout/contracts';

export type LineMark = Pick<Finding, 'line' | 'severity' | 'message' | 'span'>;

const GRAVEST_LAST: readonly Severity[] = ['info', 'warning', 'error'];

const SIGNS: Record<Severity, string> = { error: '×', warning: '!', info: 'i' };

class Sign extends GutterMarker {
  constructor(private readonly severity: Severity) {
    super();
  }

  override toDOM(): Node {
    const className = `nc-sign nc-${this.severity}`;
    return Object.assign(document.createElement('span'), {
      className,
      textContent: SIGNS[this.severity],
    });
  }
}

/** Clamped, because the engine reads a block across lines and a file may end early. */
export function rangeOf(
  doc: Text,
  line: number,
  span: NonNullable<Finding['span']>,
): [number, number] {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  const start = Math.min(from + span.column - 1, to);
  return [start, Math.min(start + span.length, to)];
}

/** Tints each line that has a finding, by its gravest, and underlines the words at fault. */
export function lineMarks(doc: Text, marks: readonly LineMark[]): Extension {
  const ranked = GRAVEST_LAST.flatMap((severity) =>
    marks.filter((mark) => mark.severity === severity && mark.line >= 1 && mark.line <= doc.lines),
  );
  const decorations: Range<Decoration>[] = [];
  const signs: Range<GutterMarker>[] = [];
  for (const { line, severity, message } of new Map(
    ranked.map((mark) => [mark.line, mark]),
  ).values()) {
    const { from } = doc.line(line);
    const classes = `nc-marked nc-${severity}`;
    decorations.push(
      Decoration.line({ class: classes, attributes: { title: message } }).range(from),
    );
    signs.push(new Sign(severity).range(from));
  }
  for (const { line, severity, span } of ranked) {
    const [from, to] = span ? rangeOf(doc, line, span) : [0, 0];
    if (to > from)
      decorations.push(Decoration.mark({ class: `nc-span nc-${severity}` }).range(from, to));
  }
  const markers = RangeSet.of(signs, true);
  return [
    EditorView.decorations.of(Decoration.set(decorations, true)),
    gutter({ class: 'nc-signs', markers: () => markers }),
  ];
}
