import { EditorView } from '@codemirror/view';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { lineCursor, moveCursor } from './cursor';
import { type LineMark, lineMarks } from './marks';
import type { Match, ProgramFile } from './program-file';
import styles from './program.module.css';
import { editorRoot, reading } from './reading';

interface Props {
  file: ProgramFile;
  /** A new array makes a new editor. */
  marks: readonly LineMark[];
  line?: number;
  match?: Match;
  onChoose: (line: number) => void;
}

export function CodeView({ file, marks, line, match, onChoose }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView>();
  const choose = useEffectEvent(onChoose);

  useEffect(() => {
    if (!host.current) return undefined;
    const root = editorRoot(host.current);
    const editor = new EditorView({
      root,
      parent: root,
      doc: file.text,
      extensions: [
        reading(file),
        lineMarks(file.text, marks),
        lineCursor((chosen) => choose(chosen)),
      ],
    });
    setView(editor);
    return () => editor.destroy();
  }, [file, marks]);

  useEffect(() => {
    if (view) moveCursor(view, { line, match });
  }, [view, line, match]);

  return <div ref={host} className={styles.code} />;
}
