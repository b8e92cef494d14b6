import {
  type ExecutionContext,
  ForbiddenException,
  SetMetadata,
  createParamDecorator,
} from '@nestjs/common';
import type { Request } from 'express';
import type { Permission } from '@proveout/contracts';
import type { Actor } from '@proveout/platform';

/** The user or the API key behind a request. */
export interface Caller extends Actor {
  readonly kind: 'user' | 'key';
  readonly id: string;
  readonly permissions: readonly Permission[];
}

export type CalledRequest = Request & { caller?: Caller };

/** `anyone` needs no credentials; `member` is any user or key of a tenant. */
export type Need = Permission | 'member' | 'anyone';

export const NEED = Symbol('need');

export const Needs = (need: Need): MethodDecorator => SetMetadata(NEED, need);

function callerOf(context: ExecutionContext): Caller {
  const { caller } = context.switchToHttp().getRequest<CalledRequest>();
  // Prisma reads an undefined filter as none at all.
  if (!caller) throw new Error('A public route has no caller.');
  return caller;
}

export const CalledBy = createParamDecorator((_: unknown, context: ExecutionContext) =>
  callerOf(context),
);

export const TenantId = createParamDecorator(
  (_: unknown, context: ExecutionContext) => callerOf(context).tenantId,
);

/** Nobody hands out a right that they lack, as a key's scope or as a user's role. */
export function refuseBeyondOwn(caller: Caller, granted: readonly Permission[]): void {
  const lacking = granted.filter((permission) => !caller.permissions.includes(permission));
  if (lacking.length === 0) return;
  throw new ForbiddenException(`You cannot grant what you lack yourself: ${lacking.join(', ')}.`);
}

export const forUsersOnly = (): Error =>
  new ForbiddenException('Only a user who is signed in can do this, not an API key.');
