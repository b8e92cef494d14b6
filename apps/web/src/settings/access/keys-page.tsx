import { type ApiKey, type IssuedApiKey, type Permission, PERMISSIONS } from '@proveout/contracts';
import { useQuery } from '@tanstack/react-query';
import { Ban, KeyRound, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { meQuery } from '../../api/shop';
import { Button } from '../../design/button';
import { Card } from '../../design/card';
import { Checkbox, CheckboxGroup } from '../../design/checkbox';
import { ConfirmDialog } from '../../design/dialog';
import { TextField } from '../../design/field';
import { PageHeader } from '../../design/page-header';
import { SecretDialog } from '../../design/secret-dialog';
import { Empty, Loaded } from '../../design/states';
import { type Column, Table } from '../../design/table';
import { formatMoment } from '../../format/quantities';
import { Badge } from '../../outcome/badge';
import { change, settingsQueries } from '../settings-api';
import styles from '../settings.module.css';
import { SCOPES } from './roles';

const REVOKED = { label: 'Revoked', icon: Ban, tone: 'neutral' } as const;

/** The operator's keys have no name. */
const nameOf = ({ name }: { name: string }): string => name || 'Unnamed key';

const describeScopes = ({ scopes }: ApiKey): string =>
  scopes.length === PERMISSIONS.length
    ? 'Everything'
    : scopes.map((scope) => SCOPES[scope].label).join(', ');

export function KeysPage(): ReactNode {
  const keys = useQuery(settingsQueries.keys);
  const ownId = useQuery(meQuery).data?.key?.id;
  const [creating, setCreating] = useState(false);
  const [issued, setIssued] = useState<IssuedApiKey>();
  const [revoking, setRevoking] = useState<ApiKey>();

  const columns: Column<ApiKey>[] = [
    {
      heading: 'Key',
      cell: ({ id, name, hint }) => (
        <div className={styles.named}>
          {nameOf({ name })} {id === ownId && <span className="muted">(in use here)</span>}
          <small>
            Ends in <code>{hint}</code>
          </small>
        </div>
      ),
    },
    { heading: 'May', cell: describeScopes },
    { heading: 'Created', cell: ({ createdAt }) => formatMoment(createdAt), secondary: true },
    {
      heading: 'Last used',
      cell: ({ lastUsedAt }) => (lastUsedAt ? formatMoment(lastUsedAt) : 'Never'),
      secondary: true,
    },
    {
      heading: 'Actions',
      actions: true,
      cell: (key) =>
        key.revokedAt ? (
          <Badge mark={REVOKED} />
        ) : (
          <Button
            variant="quiet"
            aria-label={`Revoke ${nameOf(key)}`}
            onClick={() => setRevoking(key)}
          >
            Revoke
          </Button>
        ),
    },
  ];
  const liveFirst = (a: ApiKey, b: ApiKey): number =>
    Number(Boolean(a.revokedAt)) - Number(Boolean(b.revokedAt));
  return (
    <>
      <PageHeader
        title="API keys"
        detail="For an ERP system, a CAM post or a script."
        actions={
          <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
            New key
          </Button>
        }
      />
      <Card flush>
        <Loaded query={keys} subject="the keys">
          {(rows) =>
            rows.length > 0 ? (
              <Table
                label="API keys"
                columns={columns}
                rows={rows.toSorted(liveFirst)}
                keyOf={({ id }) => id}
              />
            ) : (
              <Empty icon={KeyRound} title="No keys yet" action={null}>
                Make one for each system that submits programs or asks for verdicts.
              </Empty>
            )
          }
        </Loaded>
      </Card>
      {creating && <NewKeyDialog onIssued={setIssued} onClose={() => setCreating(false)} />}
      {issued && !creating && (
        <SecretDialog
          title={`Copy the key for ${issued.name}`}
          label="API key"
          secret={issued.key}
          onClose={() => setIssued(undefined)}
        >
          Send it as <code>Authorization: Bearer KEY</code>. If it is lost, revoke it and make
          another.
        </SecretDialog>
      )}
      {revoking && (
        <ConfirmDialog
          title={`Revoke ${nameOf(revoking)}?`}
          action="Revoke the key"
          danger
          onConfirm={() => change('DELETE', `/v1/api-keys/${revoking.id}`)}
          onClose={() => setRevoking(undefined)}
        >
          <p>
            Whatever uses it is refused from now on. This cannot be undone.
            {revoking.id === ownId && (
              <strong> You are signed in with this key, and will be signed out.</strong>
            )}
          </p>
        </ConfirmDialog>
      )}
    </>
  );
}

function NewKeyDialog(props: {
  onIssued: (key: IssuedApiKey) => void;
  onClose: () => void;
}): ReactNode {
  // Nobody gives a key more than they hold.
  const held = useQuery(meQuery).data?.permissions ?? [];
  const [name, setName] = useState('');
  const [wanted, setWanted] = useState<Partial<Record<Permission, boolean>>>({
    read: true,
    submit: true,
  });
  const scopes = PERMISSIONS.filter((scope) => wanted[scope] && held.includes(scope));
  const create = async (): Promise<void> =>
    props.onIssued(await change('POST', '/v1/api-keys', { name, scopes }));
  return (
    <ConfirmDialog
      title="New API key"
      action="Create the key"
      disabled={scopes.length === 0}
      onConfirm={create}
      onClose={props.onClose}
    >
      <TextField
        label="Name"
        hint="The system that will use it."
        required
        maxLength={200}
        value={name}
        onChange={setName}
      />
      <CheckboxGroup label="What it may do">
        {PERMISSIONS.map((scope) => (
          <Checkbox
            key={scope}
            label={SCOPES[scope].label}
            hint={held.includes(scope) ? SCOPES[scope].may : 'You do not hold this yourself.'}
            disabled={!held.includes(scope)}
            checked={scopes.includes(scope)}
            onChange={(on) => setWanted({ ...wanted, [scope]: on })}
          />
        ))}
      </CheckboxGroup>
    </ConfirmDialog>
  );
}
