import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, keymap } from '@codemirror/view';
import { rangeOf } from './marks';
import type { Match } from './program-file';

const PAGE_LINES = 20;

interface Cursor {
  line?: number;
  match?: Match;
}

const moved = StateEffect.define<Cursor>();

const cursor = StateField.define<Cursor>({
  create: () => ({}),
  update: (value, { effects }) => effects.find((effect) => effect.is(moved))?.value ?? value,
});

const shownCursor = EditorView.decorations.compute([cursor], (state): DecorationSet => {
  const { line, match } = state.field(cursor);
  if (line === undefined) return Decoration.none;
  const ranges = [Decoration.line({ class: 'nc-current' }).range(state.doc.line(line).from)];
  const [from, to] = match?.line === line ? rangeOf(state.doc, line, match) : [0, 0];
  if (to > from) ranges.push(Decoration.mark({ class: 'nc-found' }).range(from, to));
  return Decoration.set(ranges, true);
});

/** Highlights a line, and scrolls the pane to it if it is near an edge or out of sight. */
export function moveCursor(view: EditorView, { line: wanted, match }: Cursor): void {
  const line =
    wanted === undefined ? undefined : Math.max(1, Math.min(wanted, view.state.doc.lines));
  const effects: StateEffect<unknown>[] = [moved.of({ line, match })];
  if (line !== undefined) effects.push(EditorView.scrollIntoView(view.state.doc.line(line).from));
  view.dispatch({ effects });
}

/** CodeMirror's own scrolling would move the page too, and tug at a reader further down it. */
const scrollPaneOnly = EditorView.scrollHandler.of((view, { head }) => {
  const { scrollDOM } = view;
  const { top, height } = view.lineBlockAt(head);
  const offset = top - scrollDOM.scrollTop;
  const margin = 2 * height;
  if (offset < margin || offset + height + margin > scrollDOM.clientHeight) {
    scrollDOM.scrollTop = top - scrollDOM.clientHeight / 2;
  }
  return true;
});

/** A cursor of whole lines. The owner of `onChoose` decides whether it moves. */
export function lineCursor(onChoose: (line: number) => void): Extension {
  const by = (lines: number) => (view: EditorView) => {
    const { line = 0 } = view.state.field(cursor);
    onChoose(Math.max(1, Math.min(line + lines, view.state.doc.lines)));
    return true;
  };
  return [
    cursor,
    shownCursor,
    scrollPaneOnly,
    keymap.of([
      { key: 'ArrowDown', run: by(1) },
      { key: 'ArrowUp', run: by(-1) },
      { key: 'PageDown', run: by(PAGE_LINES) },
      { key: 'PageUp', run: by(-PAGE_LINES) },
      { key: 'End', run: by(Infinity) },
      { key: 'Home', run: by(-Infinity) },
    ]),
    EditorView.domEventHandlers({
      click({ clientY }, view) {
        // Dragging over text is for copying it.
        if (!view.state.selection.main.empty) return;
        const { from } = view.lineBlockAtHeight(clientY - view.documentTop);
        onChoose(view.state.doc.lineAt(from).number);
      },
    }),
  ];
}
