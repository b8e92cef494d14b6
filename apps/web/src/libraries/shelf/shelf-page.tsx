import { useMutation, useQuery } from '@tanstack/react-query';
import { Lock, type LucideIcon, Plus, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import type { Shelf, Stored } from '../../api/shelves';
import { Actions } from '../../design/actions';
import { Button } from '../../design/button';
import { Card } from '../../design/card';
import { FileButton } from '../../design/file-button';
import { Notice } from '../../design/notice';
import { PageHeader } from '../../design/page-header';
import { Alert, Empty, Loaded } from '../../design/states';
import { type Column, Table } from '../../design/table';
import { WHY_NOT, useCan } from '../../session/use-can';
import styles from './shelf.module.css';

interface Props<Document extends { name: string }> {
  shelf: Shelf<Document>;
  title: string;
  detail: string;
  /** One of them, in lower case. */
  thing: string;
  icon: LucideIcon;
  /** What to do while there is none. */
  advice: string;
  importing: { label: string; accept: string };
  columns: readonly Column<Stored<Document>>[];
  onNew: () => void;
}

export const filesByName = (files: readonly File[]): Map<string, Blob> =>
  new Map(files.map((file) => [file.name, file]));

/** The list of a library, with the ways to add to it. */
export function ShelfPage<Document extends { name: string }>(props: Props<Document>): ReactNode {
  const { shelf, title, detail, thing, icon, advice, importing, columns, onNew } = props;
  const mayEdit = useCan('libraries');
  const navigate = useNavigate();
  const upload = useMutation({
    mutationFn: (files: File[]) => shelf.save(undefined, undefined, filesByName(files)),
  });
  const actions = mayEdit && (
    <Actions>
      <FileButton
        icon={Upload}
        picks="files"
        accept={importing.accept}
        disabled={upload.isPending}
        onPick={(files) => upload.mutate(files, { onSuccess: ({ id }) => void navigate(id) })}
      >
        {importing.label}
      </FileButton>
      <Button variant="primary" icon={Plus} onClick={onNew}>
        New {thing}
      </Button>
    </Actions>
  );
  const all: Column<Stored<Document>>[] = [
    {
      heading: 'Name',
      cell: ({ id, name }) => (
        <Link to={id} className={styles.cover}>
          {name}
        </Link>
      ),
    },
    ...columns,
    { heading: 'Version', cell: ({ version }) => version, numeric: true },
  ];
  return (
    <>
      <PageHeader {...{ title, detail, actions }} />
      {!mayEdit && <Notice icon={Lock}>{WHY_NOT.libraries}</Notice>}
      {upload.error && <Alert>{upload.error.message}</Alert>}
      <Card flush>
        <Loaded query={useQuery(shelf.list())} subject={`the ${thing}s`}>
          {(items) =>
            items.length > 0 ? (
              <Table
                label={title}
                columns={all}
                rows={items.toSorted((a, b) => a.name.localeCompare(b.name))}
                keyOf={({ id }) => id}
              />
            ) : (
              <Empty icon={icon} title={`No ${thing}s yet`} action={null}>
                {advice}
              </Empty>
            )
          }
        </Loaded>
      </Card>
    </>
  );
}
