import { Navigate, type RouteObject } from 'react-router';
import type * as Pages from './pages';

/** The pages are small, and load together. */
const page = (name: keyof typeof Pages): RouteObject['lazy'] => ({
  Component: async () => (await import('./pages'))[name],
});

export const settingsRoute: RouteObject = {
  path: 'settings',
  lazy: page('SettingsLayout'),
  children: [
    { index: true, element: <Navigate to="account" replace /> },
    { path: 'account', lazy: page('AccountPage') },
    {
      lazy: page('ForAdministrators'),
      children: [
        { path: 'shop', lazy: page('ShopPage') },
        { path: 'users', lazy: page('UsersPage') },
        { path: 'keys', lazy: page('KeysPage') },
        { path: 'webhooks', lazy: page('WebhooksPage') },
        { path: 'webhooks/:id', lazy: page('WebhookPage') },
        { path: 'audit', lazy: page('AuditPage') },
      ],
    },
  ],
};
