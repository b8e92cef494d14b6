import { useQuery } from '@tanstack/react-query';
import { History } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { queryClient } from '../api/query-client';
import { Actions } from '../design/actions';
import { Button } from '../design/button';
import { Card } from '../design/card';
import { ConfirmDialog } from '../design/dialog';
import { Disclosure } from '../design/disclosure';
import { FieldRow, SelectField } from '../design/field';
import { Loaded } from '../design/states';
import { type Column, Table } from '../design/table';
import { toast } from '../design/toast';
import { formatMoment } from '../format/quantities';
import { useUnits } from '../format/use-units';
import { useCan } from '../session/use-can';
import { type Difference, differences } from './differences';
import { machineQueries, readVersion, saveMachine, type StoredMachine } from './machines-api';

interface Props {
  id: string;
  isChanged: boolean;
  onRestored: (stored: StoredMachine) => void;
}

export function Versions({ id, isChanged, onRestored }: Props): ReactNode {
  const history = useQuery(machineQueries.history(id));
  const mayEdit = useCan('libraries');
  const [restoring, setRestoring] = useState<number>();

  async function restore(version: number): Promise<void> {
    const old = await readVersion(id, version);
    const stored = await saveMachine(old, id);
    onRestored(stored);
    toast(`Restored version ${version} as version ${stored.version}.`);
  }

  return (
    <Card title="Versions" note="Each job keeps its own" flush>
      <Loaded query={history} subject="the versions">
        {(versions) =>
          versions.map(({ version, createdAt }, index) => (
            <Disclosure
              key={version}
              startsOpen={index === 0}
              summary={
                <>
                  <strong>Version {version}</strong>{' '}
                  {index === 0 && <span className="muted">in use</span>}
                </>
              }
              aside={formatMoment(createdAt)}
            >
              <Comparison id={id} version={version} latest={versions[0].version} />
              {mayEdit && index > 0 && (
                <Actions>
                  <Button icon={History} onClick={() => setRestoring(version)}>
                    Restore version {version}
                  </Button>
                </Actions>
              )}
            </Disclosure>
          ))
        }
      </Loaded>
      {restoring && (
        <ConfirmDialog
          title={`Restore version ${restoring}?`}
          action="Restore"
          onConfirm={() => restore(restoring)}
          onClose={() => setRestoring(undefined)}
        >
          <p>
            It is stored as a new version, which new jobs will use. The others stay in the history.
            {isChanged && ' Your unsaved changes will be lost.'}
          </p>
        </ConfirmDialog>
      )}
    </Card>
  );
}

function Comparison({
  id,
  version,
  latest,
}: {
  id: string;
  version: number;
  latest: number;
}): ReactNode {
  const [other, setOther] = useState(version === 1 ? 2 : version - 1);
  if (latest === 1) return <p className="muted">The first version. Each save adds another.</p>;
  const options = Array.from({ length: latest }, (_, index) => latest - index)
    .filter((each) => each !== version)
    .map((each) => ({ value: String(each), label: `Version ${each}` }));
  return (
    <>
      <FieldRow>
        <SelectField
          label="Compared with"
          options={options}
          value={String(other)}
          onChange={(chosen) => setOther(Number(chosen))}
        />
      </FieldRow>
      <Differences id={id} from={Math.min(version, other)} to={Math.max(version, other)} />
    </>
  );
}

function Differences({ id, from, to }: { id: string; from: number; to: number }): ReactNode {
  const units = useUnits();
  const pair = useQuery({
    queryKey: ['machine-versions', id, from, to],
    queryFn: () =>
      Promise.all(
        [from, to].map((each) => queryClient.fetchQuery(machineQueries.version(id, each))),
      ),
    staleTime: Infinity,
  });
  const columns: Column<Difference>[] = [
    { heading: 'What changed', cell: ({ subject }) => subject },
    {
      heading: `Version ${from}`,
      cell: ({ before }) => before && <span className="muted">{before}</span>,
    },
    { heading: `Version ${to}`, cell: ({ after }) => after },
  ];
  return (
    <Loaded query={pair} subject="the changes">
      {([before, after]) => {
        const rows = differences(before, after, units);
        if (rows.length === 0) return <p className="muted">Both describe the same machine.</p>;
        return (
          <Card flush>
            <Table
              label={`Changes from version ${from} to ${to}`}
              columns={columns}
              rows={rows}
              keyOf={({ subject }) => subject}
            />
          </Card>
        );
      }}
    </Loaded>
  );
}
