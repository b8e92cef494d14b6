import type { AuditEntry } from '@proveout/contracts';
import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { readAllPages } from '../../api/records';
import { Button } from '../../design/button';
import { Card } from '../../design/card';
import { FieldRow, SelectField, TextField } from '../../design/field';
import { PageHeader } from '../../design/page-header';
import { Empty } from '../../design/states';
import { formatMoment } from '../../format/quantities';
import { useCan } from '../../session/use-can';
import { Log } from '../log';
import { settingsQueries } from '../settings-api';
import styles from '../settings.module.css';
import { describeEntry } from './sentences';

/** By the first word of an action: what the filter calls it, and where its subject is shown. */
const KINDS: Partial<Record<string, { label: string; pages?: string }>> = {
  job: { label: 'Jobs', pages: '/jobs' },
  batch: { label: 'Batches', pages: '/batches' },
  finding: { label: 'Accepted findings', pages: '/jobs' },
  acceptance: { label: 'Withdrawn acceptances', pages: '/jobs' },
  machine: { label: 'Machines', pages: '/libraries/machines' },
  'tool-table': { label: 'Tool tables', pages: '/libraries/tools' },
  fixture: { label: 'Fixtures', pages: '/libraries/fixtures' },
  user: { label: 'Users and sign-ins' },
  invitation: { label: 'Invitations' },
  key: { label: 'API keys' },
  webhook: { label: 'Webhooks', pages: '/settings/webhooks' },
  tenant: { label: 'The shop' },
};

const KIND_CHOICES = [
  { value: '', label: 'Everything' },
  ...Object.entries(KINDS).map(([value, kind]) => ({ value, label: kind?.label ?? value })),
];

/** Midnight on the browser's clock, as the entries are shown. */
function startOf(day: string, daysLater = 0): string | undefined {
  if (!/^[1-8]\d{3}-\d\d-\d\d$/.test(day)) return undefined;
  const moment = new Date(`${day}T00:00`);
  return Number.isNaN(moment.setDate(moment.getDate() + daysLater))
    ? undefined
    : moment.toISOString();
}

/** Entries about the libraries hold only an id. */
async function readLibraryNames(): Promise<Map<string | null, string | undefined>> {
  const lists = ['/v1/machines', '/v1/tool-tables', '/v1/fixtures'].flatMap((path) =>
    ['false', 'true'].map((archived) =>
      readAllPages<{ id: string; name?: string }>(path, { archived }),
    ),
  );
  return new Map((await Promise.all(lists)).flat().map(({ id, name }) => [id, name]));
}

export function AuditPage(): ReactNode {
  const [search, setSearch] = useSearchParams();
  const filter = (name: string): { value: string; onChange: (value: string) => void } => ({
    value: search.get(name) ?? '',
    onChange(value) {
      const next = new URLSearchParams(search);
      if (value) next.set(name, value);
      else next.delete(name);
      setSearch(next, { replace: true, flushSync: true });
    },
  });
  const [kind, actor, from, to] = ['action', 'actor', 'from', 'to'].map(filter);
  const entries = useInfiniteQuery(
    settingsQueries.audit({
      action: kind.value,
      actorId: actor.value,
      since: startOf(from.value),
      before: startOf(to.value, 1),
    }),
  );
  const names = useQuery({
    queryKey: ['library-names'],
    queryFn: readLibraryNames,
    enabled: useCan('read'),
  }).data;
  const users = useQuery(settingsQueries.users).data ?? [];
  const keys = useQuery(settingsQueries.keys).data ?? [];
  const actors = [
    { value: '', label: 'Anyone' },
    ...users.map(({ id, name }) => ({ value: id, label: name })),
    ...keys.map(({ id, name, hint }) => ({ value: id, label: `Key: ${name || `…${hint}`}` })),
  ];
  const empty = (
    <Empty
      icon={SearchX}
      title="No such entries"
      action={<Button onClick={() => setSearch({})}>Clear the filters</Button>}
    >
      Nothing that was recorded fits these filters.
    </Empty>
  );
  return (
    <>
      <PageHeader title="Audit log" detail="Who changed what, and when. Nobody can edit it." />
      <Card flush>
        <div className={styles.filter}>
          <FieldRow>
            <SelectField label="About" options={KIND_CHOICES} {...kind} />
            <SelectField label="By" options={actors} {...actor} />
            <TextField label="From" type="date" {...from} />
            <TextField label="To" type="date" {...to} />
          </FieldRow>
        </div>
        <Log query={entries} subject="the audit log" empty={empty}>
          {(rows) => (
            <ol aria-label="Entries">
              {rows.map((entry) => (
                <Entry key={entry.id} entry={entry} subject={names?.get(entry.subjectId)} />
              ))}
            </ol>
          )}
        </Log>
      </Card>
    </>
  );
}

function Entry({ entry, subject }: { entry: AuditEntry; subject: string | undefined }): ReactNode {
  const { action, actor, subjectId, createdAt } = entry;
  const pages = action.endsWith('.deleted') ? undefined : KINDS[action.split('.')[0]]?.pages;
  return (
    <li className={styles.entry}>
      <time dateTime={createdAt} title={createdAt}>
        {formatMoment(createdAt)}
      </time>
      <p>
        <strong>{actor}</strong> {describeEntry(entry, subject)}
      </p>
      {pages && subjectId && <Link to={`${pages}/${encodeURIComponent(subjectId)}`}>Open</Link>}
    </li>
  );
}
