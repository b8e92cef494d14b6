import { type ReactNode, useEffect, useRef, useState } from 'react';
import { TextField } from '../design/field';
import { useJobSearch } from './job-search';

const TYPING_PAUSE_MS = 250;

export function SearchBox(): ReactNode {
  const { valueOf, change } = useJobSearch();
  const inAddress = valueOf('search');
  const [draft, setDraft] = useState({ text: inAddress, inAddress, sent: inAddress });
  const timer = useRef<number>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);

  // Back or a cleared filter changes the box; the echo of its own search does not.
  if (draft.inAddress !== inAddress) {
    setDraft({
      text: inAddress === draft.sent ? draft.text : inAddress,
      inAddress,
      sent: inAddress,
    });
  }

  function type(text: string): void {
    setDraft({ ...draft, text });
    clearTimeout(timer.current);
    timer.current = window.setTimeout(() => {
      setDraft((now) => ({ ...now, sent: text.trim() }));
      change({ search: text.trim() }, inAddress !== '');
    }, TYPING_PAUSE_MS);
  }

  return (
    <TextField
      type="search"
      label="Search by program name"
      hideLabel
      placeholder="Search by program name"
      maxLength={200}
      value={draft.text}
      onChange={type}
    />
  );
}
