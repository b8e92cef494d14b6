import type { ToolTable } from '@proveout/contracts';
import { writeSetupTools } from '@proveout/klartext';
import { Download, Pencil, Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { saveFile } from '../api/save-file';
import { type Stored, TOOL_TABLES } from '../api/shelves';
import { Actions } from '../design/actions';
import { Button } from '../design/button';
import { FileButton } from '../design/file-button';
import { Menu } from '../design/menu';
import { toast } from '../design/toast';
import { filesByName } from '../libraries/shelf/shelf-page';
import { writeSetupFile } from '../setup/setup-file';
import { NameDialog } from './name-dialog';

const tell = ({ message }: Error): void => toast(message, 'danger');

export function TableActions({
  stored,
  mayEdit,
}: {
  stored: Stored<ToolTable>;
  mayEdit: boolean;
}): ReactNode {
  const [renaming, setRenaming] = useState(false);
  const { id, name, tools, files } = stored;
  const disabledBecause = tools.length === 0 ? 'No tool is described here yet.' : undefined;
  const exports = [
    ...files.map((file) => ({
      label: `${file.path}, as imported`,
      onSelect: () =>
        void TOOL_TABLES.file(stored, file).then((content) => saveFile(file.path, content), tell),
    })),
    {
      label: 'Shapes and holders as CSV',
      disabledBecause,
      onSelect: () => saveFile(`${name}.csv`, writeSetupTools(tools)),
    },
    {
      label: 'Shapes and holders as a setup',
      disabledBecause,
      onSelect: () => saveFile(`${name}.json`, writeSetupFile({ tools })),
    },
  ];
  const renew = (picked: File[]): void =>
    void TOOL_TABLES.save({ id }, undefined, filesByName(picked)).then(
      ({ version }) => toast(`Imported as version ${version}.`),
      tell,
    );
  return (
    <Actions>
      {mayEdit && (
        <>
          <Button icon={Pencil} onClick={() => setRenaming(true)}>
            Rename
          </Button>
          <FileButton
            icon={Upload}
            picks="files"
            accept=".t,.csv"
            title="A TOOL.T replaces the control’s table, and a CSV of shapes and holders replaces those."
            onPick={renew}
          >
            Import
          </FileButton>
        </>
      )}
      <Menu label="Export" icon={Download} showLabel items={exports} />
      {renaming && (
        <NameDialog
          title="Rename the tool table"
          action="Rename"
          name={name}
          onSave={(renamed) => TOOL_TABLES.save(stored, { ...stored, name: renamed })}
          onClose={() => setRenaming(false)}
        />
      )}
    </Actions>
  );
}
