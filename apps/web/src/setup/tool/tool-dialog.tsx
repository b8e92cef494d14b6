import type { SetupTool } from '@proveout/contracts';
import { type ReactNode, useState } from 'react';
import { ConfirmDialog } from '../../design/dialog';
import { Flaws, asSent } from '../flaws';
import { labelOfTool } from './shapes';
import { ToolForm, flawsOfToolForm } from './tool-form';

interface Props {
  tool: SetupTool;
  known?: SetupTool;
  /** The rest of its list. Given where the number and name may be edited. */
  others?: readonly SetupTool[];
  action: string;
  onSave: (tool: SetupTool) => unknown;
  onClose: () => void;
}

export function ToolDialog({ tool, known, others, action, onSave, onClose }: Props): ReactNode {
  const [value, setValue] = useState(tool);
  const [tried, setTried] = useState(false);
  const isTaken = others?.some(({ number }) => number !== undefined && number === value.number);
  const flaws = flawsOfToolForm(value, known).and(['number'], isTaken && 'another tool has it');

  function save(): unknown {
    setTried(true);
    if (flaws.count > 0) throw new Error('Correct the marked fields first.');
    return onSave(asSent(value));
  }

  return (
    <ConfirmDialog
      title={labelOfTool(known ?? tool) || 'New tool'}
      wide
      {...{ action, onClose }}
      onConfirm={save}
    >
      <ToolForm
        {...{ value, known }}
        flaws={tried || value !== tool ? flaws : new Flaws()}
        namesIt={others !== undefined}
        onChange={setValue}
      />
    </ConfirmDialog>
  );
}
