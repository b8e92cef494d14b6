import type { SetupTool, ToolTable } from '@proveout/contracts';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { type Stored, TOOL_TABLES } from '../api/shelves';
import { Card } from '../design/card';
import { TextField } from '../design/field';
import { PageHeader } from '../design/page-header';
import { Loaded } from '../design/states';
import { toast } from '../design/toast';
import { formatCount } from '../format/quantities';
import { useUnits } from '../format/use-units';
import { type Shown, Versioned } from '../libraries/shelf/versioned';
import { inOutlineWorker } from '../setup/outline/in-worker';
import styles from '../setup/setup.module.css';
import { describeTool, labelOfTool } from '../setup/tool/shapes';
import { ToolList } from '../setup/tool/tool-list';
import { type KnownTool, toolRows } from '../setup/tool/tool-rows';
import { TableActions } from './table-actions';

const MOST_SHOWN = 200;

export const ToolTablePage = (): ReactNode => (
  <Versioned shelf={TOOL_TABLES} thing="tool table" page={ShownTable} />
);

function ShownTable({ stored, mayEdit, notice, versions }: Shown<ToolTable>): ReactNode {
  const file = stored.files.at(0);
  const listed = useQuery({
    queryKey: ['tools-in-table', file],
    async queryFn({ signal }) {
      if (!file) return [];
      const content = await TOOL_TABLES.file(stored, file);
      return inOutlineWorker(signal, (worker) => worker.outlineTable(file.path, content));
    },
    staleTime: Infinity,
    retry: false,
  });
  return (
    <>
      <PageHeader
        title={stored.name}
        detail={`Version ${stored.version}. Each change is stored as a new one.`}
        actions={<TableActions {...{ stored, mayEdit }} />}
      />
      {notice}
      <div className={styles.withPreview}>
        <Loaded query={listed} subject="the control’s table">
          {(known) => <Tools {...{ stored, known, mayEdit }} />}
        </Loaded>
        {versions}
      </div>
    </>
  );
}

function Tools({
  stored,
  known,
  mayEdit,
}: {
  stored: Stored<ToolTable>;
  known: KnownTool[];
  mayEdit: boolean;
}): ReactNode {
  const units = useUnits();
  const [search, setSearch] = useState('');
  const rows = toolRows(known, stored.tools);
  const found = rows
    .filter(({ tool }) =>
      `${labelOfTool(tool)} ${describeTool(tool, units) ?? ''}`
        .toLowerCase()
        .includes(search.trim().toLowerCase()),
    )
    .sort((a, b) => (a.tool.number ?? Number.MAX_VALUE) - (b.tool.number ?? Number.MAX_VALUE));

  async function save(tools: SetupTool[]): Promise<void> {
    const { version } = await TOOL_TABLES.save(stored, { ...stored, tools });
    toast(`Saved as version ${version}.`);
  }

  return (
    <Card title="Tools" note={formatCount(rows.length, 'tool')}>
      {rows.length > 0 ? (
        <TextField
          label="Search the tools"
          hideLabel
          type="search"
          placeholder="Search by number, name, shape or size"
          value={search}
          onChange={setSearch}
        />
      ) : (
        <p className="muted">
          No tools yet. Import a TOOL.T or a CSV file, or add them one by one.
        </p>
      )}
      {rows.length > 0 && found.length === 0 && (
        <p className="muted">No tool matches. Try fewer letters.</p>
      )}
      {found.length > MOST_SHOWN && (
        <p className={styles.hint}>These are the first {MOST_SHOWN}. Search for the others.</p>
      )}
      <ToolList
        rows={found.slice(0, MOST_SHOWN)}
        value={stored.tools}
        ownSource="library"
        onChange={mayEdit ? save : undefined}
      />
    </Card>
  );
}
