import { type SetupTool, mergeTools } from '@proveout/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { TOOL_TABLES } from '../api/shelves';
import { SelectField } from '../design/field';
import { toast } from '../design/toast';
import { labelOfTool } from '../setup/tool/shapes';

const NEW_TABLE = { value: 'new', name: 'Shop tools' };

/** Its value is a table's id, `new`, or empty for none. */
export function KeepToolsField(props: {
  value: string;
  onChange: (value: string) => void;
}): ReactNode {
  const tables = useQuery(TOOL_TABLES.list()).data ?? [];
  const isNewTaken = tables.some(({ name }) => name === NEW_TABLE.name);
  const options = [
    { value: '', label: 'No, only for this job' },
    ...tables.map(({ id, name }) => ({ value: id, label: name })),
    ...(isNewTaken ? [] : [{ value: NEW_TABLE.value, label: `A new table, “${NEW_TABLE.name}”` }]),
  ];
  return <SelectField label="Save to the library" options={options} {...props} />;
}

/** The new job has its tools already, so a failure here is told and stops nothing. */
export async function keepTools(target: string, tools: SetupTool[]): Promise<void> {
  const labels = tools.map(labelOfTool).join(', ');
  try {
    const old = target === NEW_TABLE.value ? undefined : await TOOL_TABLES.read(target);
    const { name } = await TOOL_TABLES.save(old, {
      name: old?.name ?? NEW_TABLE.name,
      table: old?.table,
      tools: mergeTools(tools, old?.tools ?? []),
    });
    toast(`Saved ${labels} to ${name}.`);
  } catch (error) {
    toast(`${labels} could not be saved to the library. ${(error as Error).message}`, 'danger');
  }
}
