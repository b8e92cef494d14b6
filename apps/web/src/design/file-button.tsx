import { type ComponentProps, type ReactNode, useRef } from 'react';
import { Button } from './button';

interface Props extends ComponentProps<typeof Button> {
  accept?: string;
  picks?: 'file' | 'files' | 'folder';
  onPick: (files: File[]) => void;
}

// React has no type for `webkitdirectory`, which every browser knows.
const ATTRIBUTES = { file: {}, files: { multiple: true }, folder: { webkitdirectory: '' } };

export function FileButton({ accept, picks = 'file', onPick, ...button }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        {...ATTRIBUTES[picks]}
        onChange={({ target }) => {
          if (target.files?.length) onPick([...target.files]);
          // Otherwise choosing the same file after an edit would go unnoticed.
          target.value = '';
        }}
      />
    </>
  );
}
