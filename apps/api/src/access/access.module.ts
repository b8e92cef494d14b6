import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccessGuard } from './access.guard';
import { Authenticator } from './authenticator';
import { ApiKeys } from './keys/api-keys';
import { ApiKeysController } from './keys/api-keys.controller';
import { Counters } from './limits/counters';
import { Throttle } from './limits/throttle';
import { MeController } from './me.controller';
import { Invitations } from './members/invitations';
import { InvitationsController } from './members/invitations.controller';
import { Users } from './members/users';
import { UsersController } from './members/users.controller';
import { Passwords } from './sign-in/passwords';
import { SessionCookie } from './sign-in/session-cookie';
import { Sessions } from './sign-in/sessions';
import { SignInController } from './sign-in/sign-in.controller';

@Module({
  controllers: [
    MeController,
    SignInController,
    UsersController,
    InvitationsController,
    ApiKeysController,
  ],
  providers: [
    { provide: APP_GUARD, useClass: AccessGuard },
    ApiKeys,
    Authenticator,
    Counters,
    Invitations,
    Passwords,
    SessionCookie,
    Sessions,
    Throttle,
    Users,
  ],
  exports: [Authenticator],
})
export class AccessModule {}
