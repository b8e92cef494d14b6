import type { DiffLine, FileChange } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { Card } from '../design/card';
import { Checkbox } from '../design/checkbox';
import styles from './compare.module.css';

const STATUSES: Record<FileChange['status'], string> = {
  same: 'The same',
  renumbered: 'Only renumbered or spaced otherwise',
  edited: '',
  added: 'Read only by the later job',
  removed: 'Read only by the earlier job',
  differs: 'Differs, but is no text or too large to compare',
};

interface Props {
  files: readonly FileChange[];
  ignoresNumbers: boolean;
  onIgnoreNumbers: (ignores: boolean) => void;
}

export function TextCard({ files, ignoresNumbers, onIgnoreNumbers }: Props): ReactNode {
  const toggle = (
    <Checkbox label="Ignore block numbers" checked={ignoresNumbers} onChange={onIgnoreNumbers} />
  );
  return (
    <Card title="Text" note={toggle} flush>
      {files.map((file, index) => (
        <FileText key={index} file={file} />
      ))}
    </Card>
  );
}

function FileText({ file }: { file: FileChange }): ReactNode {
  const name = [...new Set([file.before, file.after])].filter(Boolean).join(' → ');
  const counts = file.hunks.length > 0 && `+${file.addedLines} −${file.removedLines} lines`;
  return (
    <div className={styles.file}>
      <h3>
        {name} <small>{[STATUSES[file.status], counts].filter(Boolean).join(' · ')}</small>
      </h3>
      {file.isCoarse && (
        <p>Too many edits to trace: every line from the first to the last counts.</p>
      )}
      {file.hunks.length > 0 && (
        <div className={styles.hunks} role="group" aria-label={`Changes in ${name}`} tabIndex={0}>
          {file.hunks.map((hunk, index) => (
            <div key={index}>
              {hunk.map((line) => (
                <Line key={`${line.before} ${line.after}`} {...line} />
              ))}
            </div>
          ))}
        </div>
      )}
      {file.isCutShort && (
        <p>Only the first changes are shown. Download both files for the rest.</p>
      )}
    </div>
  );
}

function Line({ text, before, after }: DiffLine): ReactNode {
  if (before === null) return <ins data-tone="good">{text}</ins>;
  return after === null ? <del data-tone="danger">{text}</del> : <span>{text}</span>;
}
