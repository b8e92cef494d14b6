import type { Permission } from '@proveout/contracts';
import { useQuery } from '@tanstack/react-query';
import { meQuery } from '../api/shop';

/** What to tell someone who lacks a permission. */
export const WHY_NOT: Readonly<Record<Permission, string>> = {
  read: 'Your key may not read this shop’s records. Ask an administrator for one that may.',
  submit: 'Your role may not submit or cancel jobs. Ask an administrator.',
  'sign-off': 'Your role may not accept findings. Ask a programmer or an administrator.',
  libraries: 'Your role may not change the libraries. Ask a programmer or an administrator.',
  admin: 'Only an administrator may do this.',
};

/** The shell shows no page before it knows the caller, so the answer never flickers. */
export function useCan(permission: Permission): boolean {
  return useQuery(meQuery).data?.permissions.includes(permission) ?? false;
}
