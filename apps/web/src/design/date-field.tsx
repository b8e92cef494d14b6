import { type ReactNode, useState } from 'react';
import { type FieldProps, TextField } from './field';

interface Props extends FieldProps {
  /** `2030-01-31`, or empty. */
  value: string;
  onChange: (value: string) => void;
}

/** A year passes through 0002, 0020 and 0203 as it is typed. Those are kept from the caller. */
export function DateField({ value, onChange, ...field }: Props): ReactNode {
  const [draft, setDraft] = useState({ text: value, over: value });
  if (draft.over !== value) setDraft({ text: value, over: value });
  function type(text: string): void {
    setDraft({ text, over: value });
    if (/^(2\d{3}-|$)/.test(text)) onChange(text);
  }
  return <TextField {...field} type="date" max="2999-12-31" value={draft.text} onChange={type} />;
}
