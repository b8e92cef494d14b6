import { Drill } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { TOOL_TABLES } from '../api/shelves';
import { ShelfPage } from '../libraries/shelf/shelf-page';
import { NameDialog } from './name-dialog';

export function ToolTablesPage(): ReactNode {
  const [naming, setNaming] = useState(false);
  const navigate = useNavigate();
  return (
    <>
      <ShelfPage
        shelf={TOOL_TABLES}
        title="Tools"
        detail="The control’s tool table, with the shapes and holders that it does not know."
        thing="tool table"
        icon={Drill}
        advice="Import the TOOL.T of a machine, or a list as CSV. Then give its tools their holders."
        importing={{ label: 'Import TOOL.T or CSV', accept: '.t,.csv' }}
        columns={[
          { heading: 'Control’s table', cell: ({ table }) => table, secondary: true },
          {
            heading: 'Described here',
            cell: ({ tools }) => tools.length,
            numeric: true,
            secondary: true,
          },
          {
            heading: 'With a holder',
            cell: ({ tools }) => tools.filter(({ holder }) => holder?.length).length,
            numeric: true,
          },
        ]}
        onNew={() => setNaming(true)}
      />
      {naming && (
        <NameDialog
          title="New tool table"
          action="Create"
          onSave={async (name) =>
            navigate((await TOOL_TABLES.save(undefined, { name, tools: [] })).id)
          }
          onClose={() => setNaming(false)}
        />
      )}
    </>
  );
}
