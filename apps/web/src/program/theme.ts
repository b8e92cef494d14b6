import { EditorView } from '@codemirror/view';
import type { TokenKind } from './tokens';

const TOKEN_STYLES: Record<TokenKind, Record<string, string>> = {
  label: { color: 'var(--text-muted)' },
  comment: { color: 'var(--text-muted)', fontStyle: 'italic' },
  heading: { fontWeight: '700' },
  text: { color: 'light-dark(#11703c, #7fd6a4)' },
  keyword: { color: 'light-dark(#6339bd, #c4adff)' },
  path: { color: 'light-dark(#1a4cc0, #8fb4ff)', fontWeight: '700' },
  address: { color: 'light-dark(#1a4cc0, #8fb4ff)' },
  parameter: { color: 'light-dark(#a01f6b, #f59ccf)' },
  feed: { color: 'light-dark(#0a675f, #5fd6c6)' },
  rapid: { color: 'light-dark(#914400, #f5b567)', fontWeight: '700' },
  auxiliary: { color: 'light-dark(#a01f6b, #f59ccf)' },
};

// The page's tokens reach into a shadow root, but its rules for `data-tone` do not.
const MARK_COLOURS = {
  error: 'light-dark(#c9271f, #ff7b72)',
  warning: 'light-dark(#b86e00, #f2bd5c)',
  info: 'var(--line-strong)',
};

const tint = (percent: number): string =>
  `color-mix(in srgb, var(--mark, var(--accent)) ${percent}%, var(--surface))`;

export const programTheme = EditorView.theme({
  '&': { height: '100%', color: 'var(--text)', fontSize: 'var(--text-small)' },
  '&.cm-focused': { outline: 'none' },
  '&:has(:focus-visible)::after': {
    content: '""',
    position: 'absolute',
    inset: '0',
    zIndex: '300',
    border: '1px solid var(--accent)',
    pointerEvents: 'none',
  },
  '.cm-scroller': { overflow: 'auto', fontFamily: 'var(--font-code)', lineHeight: '1.25rem' },
  '.cm-line': { padding: '0 var(--space-3) 0 var(--space-2)', cursor: 'default' },
  '.cm-gutters': {
    border: 'none',
    background: 'var(--surface)',
    color: 'var(--text-muted)',
  },
  '.cm-lineNumbers': { fontSize: '0.6875rem' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.25rem', padding: '0 0 0 var(--space-2)' },
  '.cm-line.nc-marked': { background: tint(8) },
  '.nc-signs': { width: '1.375rem' },
  '.nc-sign': {
    display: 'block',
    width: '0.875rem',
    margin: '0.1875rem auto',
    borderRadius: '50%',
    background: 'var(--mark)',
    color: 'var(--surface)',
    font: '700 0.6875rem / 0.875rem var(--font)',
    textAlign: 'center',
  },
  '.cm-line.nc-current': {
    background: tint(14),
    boxShadow: 'inset 3px 0 var(--mark, var(--accent))',
  },
  '.nc-span': { textDecoration: 'underline wavy var(--mark)', textUnderlineOffset: '3px' },
  '.nc-found': { borderRadius: '2px', background: 'light-dark(#ffe58a, #544410)' },
  ...Object.fromEntries(
    Object.entries(MARK_COLOURS).map(([severity, colour]) => [
      `.nc-${severity}`,
      { '--mark': colour },
    ]),
  ),
  ...Object.fromEntries(
    Object.entries(TOKEN_STYLES).map(([kind, style]) => [`.nc-${kind}`, style]),
  ),
});
