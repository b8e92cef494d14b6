import type { Invitation, IssuedInvitation, User } from '@proveout/contracts';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Pencil, UserMinus, UserPlus, Users } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { meQuery } from '../../api/shop';
import { Button } from '../../design/button';
import { Card } from '../../design/card';
import { Menu } from '../../design/menu';
import { PageHeader } from '../../design/page-header';
import { SecretDialog } from '../../design/secret-dialog';
import { Alert, Empty, Loaded } from '../../design/states';
import { type Column, Table } from '../../design/table';
import { toast } from '../../design/toast';
import { formatMoment } from '../../format/quantities';
import { change, settingsQueries } from '../settings-api';
import styles from '../settings.module.css';
import { ROLES } from './roles';
import { EditUserDialog, InviteDialog, RemoveUserDialog } from './user-dialogs';

export function UsersPage(): ReactNode {
  const users = useQuery(settingsQueries.users);
  const ownId = useQuery(meQuery).data?.user?.id;
  const [inviting, setInviting] = useState(false);
  const [issued, setIssued] = useState<IssuedInvitation>();
  const [editing, setEditing] = useState<User>();
  const [removing, setRemoving] = useState<User>();

  const columns: Column<User>[] = [
    {
      heading: 'User',
      cell: ({ id, name, email }) => (
        <div className={styles.named}>
          {name} {id === ownId && <span className="muted">(you)</span>}
          <small>{email}</small>
        </div>
      ),
    },
    { heading: 'Role', cell: ({ role }) => ROLES[role].label, nowrap: true },
    { heading: 'Joined', cell: ({ createdAt }) => formatMoment(createdAt), secondary: true },
    {
      heading: 'Actions',
      actions: true,
      cell: (user) => (
        <Menu
          label={`Actions for ${user.name}`}
          items={[
            { label: 'Change name or role…', icon: Pencil, onSelect: () => setEditing(user) },
            { label: 'Remove…', icon: UserMinus, danger: true, onSelect: () => setRemoving(user) },
          ]}
        />
      ),
    },
  ];
  const invited = (invitation: IssuedInvitation): void =>
    invitation.link
      ? setIssued(invitation)
      : toast(`An invitation is on its way to ${invitation.email}.`);
  return (
    <>
      <PageHeader
        title="Users"
        detail="Who may sign in, and what they may do."
        actions={
          <Button variant="primary" icon={UserPlus} onClick={() => setInviting(true)}>
            Invite
          </Button>
        }
      />
      <Card flush>
        <Loaded query={users} subject="the users">
          {(rows) =>
            rows.length > 0 ? (
              <Table
                label="Users"
                columns={columns}
                rows={rows.toSorted((a, b) => a.name.localeCompare(b.name))}
                keyOf={({ id }) => id}
              />
            ) : (
              <Empty icon={Users} title="No users yet" action={null}>
                So far the shop is used only with API keys. Invite yourself first, as an
                administrator.
              </Empty>
            )
          }
        </Loaded>
      </Card>
      <Invitations />
      {inviting && <InviteDialog onInvited={invited} onClose={() => setInviting(false)} />}
      {editing && <EditUserDialog user={editing} onClose={() => setEditing(undefined)} />}
      {removing && <RemoveUserDialog user={removing} onClose={() => setRemoving(undefined)} />}
      {issued?.link && !inviting && (
        <SecretDialog
          title="Pass on this link"
          label="Invitation link"
          secret={issued.link}
          onClose={() => setIssued(undefined)}
        >
          This service sends no mail, so give the link to {issued.email} yourself. It works once,
          until {formatMoment(issued.expiresAt)}.
        </SecretDialog>
      )}
    </>
  );
}

function Invitations(): ReactNode {
  const invitations = useQuery(settingsQueries.invitations);
  const withdrawing = useMutation({
    mutationFn: (id: string) => change('DELETE', `/v1/invitations/${id}`),
    onSuccess: () => toast('The invitation is withdrawn.'),
  });
  if (invitations.isPending || invitations.data?.length === 0) return null;
  const columns: Column<Invitation>[] = [
    {
      heading: 'Invited',
      cell: ({ email, role }) => (
        <div className={styles.named}>
          {email}
          <small>{ROLES[role].label}</small>
        </div>
      ),
    },
    { heading: 'Valid until', cell: ({ expiresAt }) => formatMoment(expiresAt), secondary: true },
    {
      heading: 'Actions',
      actions: true,
      cell: ({ id, email }) => (
        <Button
          variant="quiet"
          aria-label={`Withdraw the invitation of ${email}`}
          onClick={() => withdrawing.mutate(id)}
        >
          Withdraw
        </Button>
      ),
    },
  ];
  return (
    <Card title="Open invitations" flush>
      {withdrawing.error && <Alert>{withdrawing.error.message}</Alert>}
      <Loaded query={invitations} subject="the invitations">
        {(rows) => (
          <Table label="Open invitations" columns={columns} rows={rows} keyOf={({ id }) => id} />
        )}
      </Loaded>
    </Card>
  );
}
