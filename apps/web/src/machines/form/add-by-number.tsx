import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Actions } from '../../design/actions';
import { Button } from '../../design/button';
import { ConfirmDialog } from '../../design/dialog';
import { TextField } from '../../design/field';

interface Props {
  /** As in "Add an M function". */
  title: string;
  example: string;
  /** Why the number cannot be added, if it cannot. */
  flawOf: (number: string) => string | undefined;
  onAdd: (number: string) => void;
}

export function AddByNumber({ title, example, flawOf, onAdd }: Props): ReactNode {
  const [text, setText] = useState<string>();
  const number = text?.trim().replace(/^MP?\s*/i, '') ?? '';
  const flaw = number ? flawOf(number) : undefined;
  return (
    <Actions>
      <Button icon={Plus} onClick={() => setText('')}>
        {title}
      </Button>
      {text !== undefined && (
        <ConfirmDialog
          title={title}
          action="Add"
          disabled={!number || Boolean(flaw)}
          onConfirm={() => onAdd(number)}
          onClose={() => setText(undefined)}
        >
          <TextField
            label="Number"
            hint={`Such as ${example}.`}
            inputMode="decimal"
            value={text}
            error={flaw}
            onChange={setText}
          />
        </ConfirmDialog>
      )}
    </Actions>
  );
}
