import { type Extension, RangeSetBuilder } from '@codemirror/state';
import { Decoration, type DecorationSet, type EditorView, ViewPlugin } from '@codemirror/view';
import { type Dialect, tokensOf } from './tokens';

/** Colours the lines in sight, and reads no others. */
export function highlighting(dialect: Dialect): Extension {
  return ViewPlugin.define(
    (view) => ({
      decorations: decorate(view, dialect),
      update({ docChanged, viewportChanged }) {
        if (docChanged || viewportChanged) this.decorations = decorate(view, dialect);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  );
}

function decorate({ state: { doc }, visibleRanges }: EditorView, dialect: Dialect): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  let next = 0;
  for (const range of visibleRanges) {
    for (next = Math.max(next, range.from); next <= range.to;) {
      const line = doc.lineAt(next);
      for (const { kind, from, to } of tokensOf(line.text, dialect)) {
        builder.add(line.from + from, line.from + to, Decoration.mark({ class: `nc-${kind}` }));
      }
      next = line.to + 1;
    }
  }
  return builder.finish();
}
