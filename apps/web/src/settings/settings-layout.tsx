import { KeyRound, Lock, ScrollText, Store, UserRound, Users, Webhook } from 'lucide-react';
import type { ReactNode } from 'react';
import { Outlet } from 'react-router';
import { ButtonLink } from '../design/button';
import { Card } from '../design/card';
import { PageHeader } from '../design/page-header';
import { Empty } from '../design/states';
import { SubNav } from '../design/tabs';
import { useCan, WHY_NOT } from '../session/use-can';

const OWN = { to: '/settings/account', label: 'My account', icon: UserRound };

const ADMINISTRATION = [
  { to: '/settings/shop', label: 'Shop', icon: Store },
  { to: '/settings/users', label: 'Users', icon: Users },
  { to: '/settings/keys', label: 'API keys', icon: KeyRound },
  { to: '/settings/webhooks', label: 'Webhooks', icon: Webhook },
  { to: '/settings/audit', label: 'Audit log', icon: ScrollText },
];

export function SettingsLayout(): ReactNode {
  return (
    <>
      {useCan('admin') && <SubNav label="Settings" links={[OWN, ...ADMINISTRATION]} />}
      <Outlet />
    </>
  );
}

export function ForAdministrators(): ReactNode {
  if (useCan('admin')) return <Outlet />;
  return (
    <>
      <PageHeader title="Settings" />
      <Card flush>
        <Empty
          icon={Lock}
          title="For administrators"
          action={<ButtonLink to={OWN.to}>Go to my account</ButtonLink>}
        >
          {WHY_NOT.admin} Ask one to make the change, or to give you the role.
        </Empty>
      </Card>
    </>
  );
}
