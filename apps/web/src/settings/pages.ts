export { KeysPage } from './access/keys-page';
export { UsersPage } from './access/users-page';
export { AccountPage } from './account-page';
export { AuditPage } from './audit/audit-page';
export { ForAdministrators, SettingsLayout } from './settings-layout';
export { ShopPage } from './shop/shop-page';
export { WebhookPage } from './webhooks/webhook-page';
export { WebhooksPage } from './webhooks/webhooks-page';
