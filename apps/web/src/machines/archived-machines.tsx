import type { MachineReply } from '@proveout/contracts';
import { useMutation, useQuery } from '@tanstack/react-query';
import { ArchiveRestore } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../design/button';
import { Card } from '../design/card';
import { Alert } from '../design/states';
import { type Column, Table } from '../design/table';
import { useCan } from '../session/use-can';
import { titleOf } from './draft';
import { machineQueries, setArchived } from './machines-api';
import styles from './machines.module.css';

/** Shown only to those who can restore one, and only while there is one. */
export function ArchivedMachines(): ReactNode {
  const { data = [] } = useQuery({ ...machineQueries.archived, enabled: useCan('libraries') });
  const restoring = useMutation({ mutationFn: (id: string) => setArchived(id, false) });
  if (data.length === 0) return null;
  const columns: Column<MachineReply>[] = [
    { heading: 'Machine', cell: titleOf },
    {
      heading: 'Action',
      numeric: true,
      cell: ({ id }) => (
        <Button variant="quiet" icon={ArchiveRestore} onClick={() => restoring.mutate(id)}>
          Restore
        </Button>
      ),
    },
  ];
  return (
    <>
      <h2 className={styles.heading}>Archived</h2>
      {restoring.error && <Alert>{restoring.error.message}</Alert>}
      <Card flush>
        <Table label="Archived machines" columns={columns} rows={data} keyOf={({ id }) => id} />
      </Card>
    </>
  );
}
