import type { Permission, Role } from '@proveout/contracts';

export const ROLES: Readonly<Record<Role, { label: string; may: string }>> = {
  viewer: { label: 'Viewer', may: 'Reads jobs, reports and libraries.' },
  programmer: { label: 'Programmer', may: 'Submits jobs, signs off and edits the libraries.' },
  admin: { label: 'Administrator', may: 'May do everything, and manages users and keys.' },
};

export const SCOPES: Readonly<Record<Permission, { label: string; may: string }>> = {
  read: { label: 'Read', may: 'Jobs, reports, verdicts and libraries.' },
  submit: { label: 'Submit', may: 'Submit and cancel jobs and batches.' },
  'sign-off': { label: 'Sign off', may: 'Accept findings.' },
  libraries: { label: 'Libraries', may: 'Change machines, tool tables and fixtures.' },
  admin: { label: 'Administer', may: 'Users, keys, webhooks, settings and the audit log.' },
};
