import type { User } from '@proveout/contracts';
import { useQuery } from '@tanstack/react-query';
import { KeyRound } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { send } from '../api/records';
import { meQuery } from '../api/shop';
import { FieldRow, TextField } from '../design/field';
import { Notice } from '../design/notice';
import { PageHeader } from '../design/page-header';
import { SegmentedControl } from '../design/segmented-control';
import { chooseUnits, useUnits } from '../format/use-units';
import { chooseTheme, useTheme } from '../shell/theme';
import { ROLES } from './access/roles';
import { change } from './settings-api';
import { Topic, TopicForm } from './topic';

const UNIT_SYSTEMS = [
  { value: 'mm', label: 'Millimetres' },
  { value: 'inch', label: 'Inches' },
] as const;

const THEMES = [
  { value: 'system', label: 'As the system' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

export function AccountPage(): ReactNode {
  const { user, key, tenant } = useQuery(meQuery).data ?? {};
  const { system } = useUnits();
  const theme = useTheme();
  return (
    <>
      <PageHeader
        title="My account"
        detail={user ? `${user.email} · ${tenant?.name}` : tenant?.name}
      />
      {key && (
        <Notice icon={KeyRound}>
          You are signed in with an API key, which has no password. For an account of your own, an
          administrator invites you under Users.
        </Notice>
      )}
      {user && <Name user={user} />}
      <Topic title="Display" about="For this browser. Programs and stored values stay as they are.">
        <SegmentedControl
          label="Lengths and feeds"
          options={UNIT_SYSTEMS}
          value={system}
          onChange={chooseUnits}
        />
        <SegmentedControl label="Colours" options={THEMES} value={theme} onChange={chooseTheme} />
      </Topic>
      {user && <Password email={user.email} />}
    </>
  );
}

function Name({ user }: { user: User }): ReactNode {
  const [name, setName] = useState(user.name);
  const role = ROLES[user.role];
  return (
    <TopicForm
      title="Profile"
      about="Your name stands on sign-offs and in the audit log."
      done="Your name is changed."
      canSave={![user.name, ''].includes(name.trim())}
      onSave={() => change('PATCH', '/v1/me', { name: name.trim() })}
    >
      <FieldRow>
        <TextField
          label="Name"
          autoComplete="name"
          required
          maxLength={200}
          value={name}
          onChange={setName}
        />
        <TextField
          label="Role"
          disabled
          value={role.label}
          hint={role.may}
          onChange={() => undefined}
        />
      </FieldRow>
    </TopicForm>
  );
}

function Password({ email }: { email: string }): ReactNode {
  const [currentPassword, setCurrent] = useState('');
  const [newPassword, setNew] = useState('');

  async function save(): Promise<void> {
    await send('PUT', '/v1/me/password', { currentPassword, newPassword });
    setCurrent('');
    setNew('');
  }

  return (
    <TopicForm
      title="Password"
      about="Changing it signs you out everywhere else."
      action="Change password"
      done="Your password is changed."
      canSave={Boolean(currentPassword && newPassword)}
      onSave={save}
    >
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={email} />
      <FieldRow>
        <TextField
          label="Current password"
          type="password"
          autoComplete="current-password"
          value={currentPassword}
          onChange={setCurrent}
        />
        <TextField
          label="New password"
          type="password"
          autoComplete="new-password"
          hint="At least 12 characters."
          minLength={12}
          maxLength={200}
          value={newPassword}
          onChange={setNew}
        />
      </FieldRow>
    </TopicForm>
  );
}
