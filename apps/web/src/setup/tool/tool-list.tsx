import { type SetupTool, isSameTool } from '@proveout/contracts';
import { Pencil, Plus, Trash2, Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Actions } from '../../design/actions';
import { Button, IconButton } from '../../design/button';
import { toast } from '../../design/toast';
import { useUnits } from '../../format/use-units';
import shared from '../setup.module.css';
import { describeTool, labelOfTool } from './shapes';
import { ToolDialog } from './tool-dialog';
import { ToolIcon } from './tool-picture';
import { type ToolRow, editableOf, withTool } from './tool-rows';
import styles from './tool.module.css';

interface Props {
  rows: readonly ToolRow[];
  /** The tools that the form gives. */
  value: readonly SetupTool[];
  /** What to call them among a tool's sources. */
  ownSource: string;
  /** Absent for a list that is only read. */
  onChange?: (tools: SetupTool[]) => Promise<void> | void;
}

export function ToolList({ rows, value, ownSource, onChange }: Props): ReactNode {
  const [edited, setEdited] = useState<ToolRow>();

  async function remove({ own }: ToolRow): Promise<void> {
    try {
      await onChange?.(value.filter((tool) => tool !== own));
    } catch (error) {
      toast((error as Error).message, 'danger');
    }
  }

  return (
    <>
      {rows.length > 0 && (
        <ul className={styles.list} aria-label="Tools">
          {rows.map((row, index) => (
            <li key={index}>
              <ToolSummary row={row} ownSource={ownSource} />
              {onChange && row.own && (
                <IconButton
                  icon={row.known ? Undo2 : Trash2}
                  label={`${row.known ? 'Reset' : 'Remove'} ${labelOfTool(row.tool)}`}
                  onClick={() => void remove(row)}
                />
              )}
              {onChange && (
                <IconButton
                  icon={Pencil}
                  label={`Edit ${labelOfTool(row.tool)}`}
                  onClick={() => setEdited(row)}
                />
              )}
            </li>
          ))}
        </ul>
      )}
      {onChange && (
        <Actions>
          <Button icon={Plus} onClick={() => setEdited({ tool: {} })}>
            Add a tool
          </Button>
        </Actions>
      )}
      {edited && (
        <ToolDialog
          tool={editableOf(edited)}
          known={edited.known?.tool}
          others={edited.known ? undefined : value.filter((tool) => !isSameTool(tool, edited.tool))}
          action="Apply"
          onSave={(tool) => onChange?.(withTool(value, edited.own, tool))}
          onClose={() => setEdited(undefined)}
        />
      )}
    </>
  );
}

function ToolSummary({ row, ownSource }: { row: ToolRow; ownSource: string }): ReactNode {
  const units = useUnits();
  const { tool, own, known } = row;
  const size = describeTool(tool, units);
  const sources = [...(own ? [ownSource] : []), ...(known?.sources ?? [])];
  const details = [
    tool.fluteLength && `flutes ${units.formatLength(tool.fluteLength)}`,
    tool.stickOut && `stick-out ${units.formatLength(tool.stickOut)}`,
    tool.holder?.length ? 'with holder' : 'no holder',
    `from ${sources.join(', ')}`,
  ];
  return (
    <>
      <ToolIcon tool={tool} />
      <div className={styles.summary}>
        <strong>{labelOfTool(tool)}</strong>
        <span data-tone={size ? undefined : 'caution'}>{size ?? 'No size given'}</span>
        <p className={shared.hint}>
          {size ? details.filter(Boolean).join(' · ') : 'Its cuts cannot be checked without one.'}
        </p>
      </div>
    </>
  );
}
