import { ChevronDown, ChevronUp, Search } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useRef, useState } from 'react';
import { IconButton } from '../design/button';
import { useShortcuts } from '../job/shortcuts';
import type { Match, ProgramFile } from './program-file';
import styles from './program.module.css';

interface Props {
  file: ProgramFile;
  line?: number;
  onFound: (line: number, match?: Match) => void;
}

function enter(field: HTMLInputElement | null): void {
  field?.focus();
  field?.select();
}

/** Finds text, or a block by its number. The browser's own search sees only the lines in sight. */
export function Finder({ file, line = 0, onFound }: Props): ReactNode {
  const [words, setWords] = useState('');
  const [miss, setMiss] = useState('');
  const wordsField = useRef<HTMLInputElement>(null);
  const blockField = useRef<HTMLInputElement>(null);
  useShortcuts({
    find: () => enter(wordsField.current),
    goToBlock: () => enter(blockField.current),
  });

  function find(step: 1 | -1): void {
    if (!words) return;
    const match = file.find(words, step === 1 ? line : line || 1, step);
    setMiss(match ? '' : `No line holds “${words}”.`);
    if (match) onFound(match.line, match);
  }

  function goToBlock({ key, currentTarget: { value } }: KeyboardEvent<HTMLInputElement>): void {
    if (key !== 'Enter' || !value.trim()) return;
    const digits = /^\s*N?(\d+)\s*$/i.exec(value)?.[1];
    const found = digits === undefined ? undefined : file.lineOfBlock(Number(digits));
    setMiss(found ? '' : `${file.name} has no block ${value}.`);
    if (found) onFound(found);
  }

  return (
    <div className={styles.finder} role="search" aria-label="In the program">
      <Search size={14} />
      <input
        ref={wordsField}
        aria-label="Find in the program"
        aria-keyshortcuts="/"
        placeholder="Find"
        spellCheck={false}
        value={words}
        onChange={({ target }) => {
          setWords(target.value);
          setMiss('');
        }}
        onKeyDown={({ key, shiftKey }) => key === 'Enter' && find(shiftKey ? -1 : 1)}
      />
      <IconButton
        icon={ChevronUp}
        label="Previous match"
        disabled={!words}
        onClick={() => find(-1)}
      />
      <IconButton icon={ChevronDown} label="Next match" disabled={!words} onClick={() => find(1)} />
      {line > 0 && <span className={styles.line}>Line {line}</span>}
      <input
        ref={blockField}
        className={styles.block}
        aria-label="Go to block"
        aria-keyshortcuts="G"
        placeholder="Go to block"
        inputMode="numeric"
        enterKeyHint="go"
        onChange={() => setMiss('')}
        onKeyDown={goToBlock}
      />
      <p role="status">{miss}</p>
    </div>
  );
}
