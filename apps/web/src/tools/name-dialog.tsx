import { type ReactNode, useState } from 'react';
import { ConfirmDialog } from '../design/dialog';
import { TextField } from '../design/field';

interface Props {
  title: string;
  action: string;
  name?: string;
  onSave: (name: string) => Promise<unknown>;
  onClose: () => void;
}

export function NameDialog({ name: before = '', onSave, ...dialog }: Props): ReactNode {
  const [name, setName] = useState(before);
  return (
    <ConfirmDialog {...dialog} disabled={!name.trim()} onConfirm={() => onSave(name.trim())}>
      <TextField
        label="Name"
        hint="Most shops keep one for each machine."
        maxLength={200}
        value={name}
        onChange={setName}
      />
    </ConfirmDialog>
  );
}
