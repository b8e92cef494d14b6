import { useMutation, useQuery } from '@tanstack/react-query';
import { History, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useParams, useSearchParams } from 'react-router';
import type { Shelf, Stored } from '../../api/shelves';
import { Button } from '../../design/button';
import { Card } from '../../design/card';
import { Notice } from '../../design/notice';
import { Alert, Loaded } from '../../design/states';
import { toast } from '../../design/toast';
import { formatMoment } from '../../format/quantities';
import { WHY_NOT, useCan } from '../../session/use-can';
import styles from './shelf.module.css';

export interface Shown<Document> {
  stored: Stored<Document>;
  /** False for an earlier version, and for a role that may only read. */
  mayEdit: boolean;
  /** Says why it cannot be edited. It goes under the page's header. */
  notice: ReactNode;
  versions: ReactNode;
}

interface Props<Document extends { name: string }> {
  shelf: Shelf<Document>;
  thing: string;
  page: (shown: Shown<Document>) => ReactNode;
}

/** Loads the version of a library's item that the address names, by default the latest. */
export function Versioned<Document extends { name: string }>({
  shelf,
  thing,
  page: Page,
}: Props<Document>): ReactNode {
  const { id = '' } = useParams();
  const version = Number(useSearchParams()[0].get('version')) || undefined;
  const isAllowed = useCan('libraries');
  const notice = version ? (
    <Notice icon={History}>
      This is version {version}, which cannot be changed. <Link to=".">Go to the latest</Link>
    </Notice>
  ) : (
    !isAllowed && <Notice icon={Lock}>{WHY_NOT.libraries}</Notice>
  );
  return (
    <Loaded query={useQuery(shelf.one(id, version))} subject={`the ${thing}`}>
      {(stored) => (
        <Page
          key={`${id} ${version}`}
          {...{ stored, notice }}
          mayEdit={!notice}
          versions={<Versions {...{ shelf, stored }} />}
        />
      )}
    </Loaded>
  );
}

function Versions<Document extends { name: string }>({
  shelf,
  stored,
}: {
  shelf: Shelf<Document>;
  stored: Stored<Document>;
}): ReactNode {
  const mayEdit = useCan('libraries');
  const [, setQuery] = useSearchParams();
  const restore = useMutation({
    mutationFn: async () => shelf.save({ id: stored.id }, stored, await shelf.files(stored)),
    onSuccess: ({ version }) => toast(`Restored as version ${version}.`),
  });
  return (
    <Card title="Versions" note="A job keeps the one it was proved with" flush>
      <Loaded query={useQuery(shelf.versions(stored.id))} subject="the versions">
        {(versions) => (
          <ol className={styles.versions}>
            {versions.map(({ version, createdAt }, index) => (
              <li key={version} aria-current={version === stored.version}>
                <Link to={index === 0 ? '.' : `?version=${version}`}>Version {version}</Link>
                {index === 0 && <span className="muted">in use</span>}
                {mayEdit && index > 0 && version === stored.version && (
                  <Button
                    icon={History}
                    disabled={restore.isPending}
                    onClick={() => restore.mutate(undefined, { onSuccess: () => setQuery({}) })}
                  >
                    Restore
                  </Button>
                )}
                <time dateTime={createdAt}>{formatMoment(createdAt)}</time>
              </li>
            ))}
          </ol>
        )}
      </Loaded>
      {restore.error && <Alert>{restore.error.message}</Alert>}
    </Card>
  );
}
