import type { IssuedInvitation, Role, User } from '@proveout/contracts';
import { type ReactNode, useState } from 'react';
import { ConfirmDialog } from '../../design/dialog';
import { SelectField, TextField } from '../../design/field';
import { toast } from '../../design/toast';
import { change } from '../settings-api';
import { ROLES } from './roles';

const ROLE_CHOICES = Object.entries(ROLES).map(([value, { label }]) => ({
  value: value as Role,
  label,
}));

function RoleField(props: { value: Role; onChange: (role: Role) => void }): ReactNode {
  return (
    <SelectField label="Role" hint={ROLES[props.value].may} options={ROLE_CHOICES} {...props} />
  );
}

interface InviteProps {
  onInvited: (invitation: IssuedInvitation) => void;
  onClose: () => void;
}

export function InviteDialog({ onInvited, onClose }: InviteProps): ReactNode {
  const [email, setEmail] = useState('');
  const [role, setRole] = useState<Role>('programmer');
  const invite = async (): Promise<void> =>
    onInvited(await change('POST', '/v1/invitations', { email, role }));
  return (
    <ConfirmDialog title="Invite a user" action="Invite" onConfirm={invite} onClose={onClose}>
      <TextField
        label="E-mail address"
        type="email"
        required
        autoComplete="off"
        value={email}
        onChange={setEmail}
      />
      <RoleField value={role} onChange={setRole} />
    </ConfirmDialog>
  );
}

interface UserProps {
  user: User;
  onClose: () => void;
}

export function EditUserDialog({ user, onClose }: UserProps): ReactNode {
  const [name, setName] = useState(user.name);
  const [role, setRole] = useState(user.role);

  async function save(): Promise<void> {
    await change('PATCH', `/v1/users/${user.id}`, { name, role });
    toast(`Saved ${name}.`);
  }

  return (
    <ConfirmDialog title={user.email} action="Save" onConfirm={save} onClose={onClose}>
      <TextField label="Name" required maxLength={200} value={name} onChange={setName} />
      <RoleField value={role} onChange={setRole} />
    </ConfirmDialog>
  );
}

export function RemoveUserDialog({ user, onClose }: UserProps): ReactNode {
  return (
    <ConfirmDialog
      title={`Remove ${user.name}?`}
      action="Remove"
      danger
      onConfirm={() => change('DELETE', `/v1/users/${user.id}`)}
      onClose={onClose}
    >
      <p>
        {user.email} is signed out at once. Their jobs and sign-offs stay, and so do any API keys
        that they made.
      </p>
    </ConfirmDialog>
  );
}
