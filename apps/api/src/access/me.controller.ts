import { Controller, Get, Patch } from '@nestjs/common';
import {
  type Me,
  type OwnChange,
  type User,
  ownChangeSchema,
  userSchema,
} from '@proveout/contracts';
import { BUILT_IN_MACHINE_NAMES } from '@proveout/machine';
import { Database } from '@proveout/platform';
import { CheckedBody, notFound } from '../http/parameters';
import { Operation } from '../openapi/operation';
import { CalledBy, type Caller, forUsersOnly } from './caller';
import { Users } from './members/users';
import { apiKeyReply, userReply } from './replies';

@Controller('v1/me')
export class MeController {
  constructor(
    private readonly database: Database,
    private readonly users: Users,
  ) {}

  @Get()
  @Operation({
    id: 'getMe',
    needs: 'member',
    summary: 'Who the caller is, and what they may do',
    reply: 'Me',
  })
  get(@CalledBy() { kind, tenantId, id, permissions }: Caller): Promise<Me> {
    return this.database.withTenant(tenantId, async (tx) => {
      const tenant = await tx.tenant.findUnique({ where: { id: tenantId } });
      if (!tenant) throw notFound('tenant', tenantId);
      const where = { tenantId, id };
      const user = kind === 'user' ? await tx.user.findUnique({ where }) : null;
      const key = kind === 'key' ? await tx.apiKey.findUnique({ where }) : null;
      return {
        tenant: { id: tenantId, name: tenant.name },
        user: user && userReply(user),
        key: key && apiKeyReply(key),
        permissions: [...permissions],
        builtInMachines: [...BUILT_IN_MACHINE_NAMES],
      };
    });
  }

  @Patch()
  @Operation({
    id: 'changeMe',
    needs: 'member',
    summary: 'Change your own name',
    body: { OwnChange: ownChangeSchema },
    reply: { User: userSchema },
    problems: { 403: 'The caller is a key.' },
  })
  change(
    @CalledBy() caller: Caller,
    @CheckedBody(ownChangeSchema) change: OwnChange,
  ): Promise<User> {
    if (caller.kind !== 'user') throw forUsersOnly();
    return this.users.change(caller, caller.id, change);
  }
}
