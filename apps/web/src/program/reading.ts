import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, lineNumbers } from '@codemirror/view';
import { highlighting } from './highlighting';
import type { ProgramFile } from './program-file';
import { programTheme } from './theme';

/** What every read-only view of a program has: its colours, its numbers and a name. */
export function reading({ name, dialect, isNumbered }: ProgramFile): Extension {
  return [
    EditorState.readOnly.of(true),
    EditorView.editable.of(false),
    EditorView.contentAttributes.of({ tabindex: '0', 'aria-label': `Text of ${name}` }),
    // Beside block numbers, line numbers that are one higher would only mislead.
    isNumbered ? [] : lineNumbers(),
    highlightSpecialChars(),
    highlighting(dialect),
    programTheme,
  ];
}

/**
 * Where to mount an editor. In a document CodeMirror adds a style element, which the content
 * security policy refuses; in a shadow root it adopts a style sheet, which the policy allows.
 */
export const editorRoot = (host: HTMLElement): ShadowRoot =>
  host.shadowRoot ?? host.attachShadow({ mode: 'open' });
