import { Controller, Delete, Post, Put, Res } from '@nestjs/common';
import type { Response } from 'express';
import {
  type PasswordChange,
  type PasswordReset,
  type ResetRequest,
  type SignIn,
  passwordChangeSchema,
  passwordResetSchema,
  resetRequestSchema,
  signInSchema,
} from '@proveout/contracts';
import { CheckedBody } from '../../http/parameters';
import { Operation } from '../../openapi/operation';
import { CalledBy, type Caller, forUsersOnly } from '../caller';
import { Network } from '../limits/network';
import { Passwords } from './passwords';
import { SessionCookie } from './session-cookie';
import { Sessions } from './sessions';

@Controller('v1')
export class SignInController {
  constructor(
    private readonly sessions: Sessions,
    private readonly passwords: Passwords,
    private readonly cookie: SessionCookie,
  ) {}

  @Post('session')
  @Operation({
    id: 'signIn',
    needs: 'anyone',
    summary: 'Sign in, and get a session cookie',
    body: { SignIn: signInSchema },
    status: 204,
  })
  async signIn(
    @CheckedBody(signInSchema) signIn: SignIn,
    @Network() network: string,
    @Res({ passthrough: true }) response: Response,
  ): Promise<void> {
    this.cookie.set(response, await this.sessions.signIn(signIn, network));
  }

  @Delete('session')
  @Operation({ id: 'signOut', needs: 'member', summary: 'End this session', status: 204 })
  async signOut(
    @CalledBy() caller: Caller,
    @Res({ passthrough: true }) response: Response,
  ): Promise<void> {
    const token = caller.kind === 'user' && this.cookie.read(response.req);
    if (!token) throw forUsersOnly();
    await this.sessions.signOut(caller, token);
    this.cookie.clear(response);
  }

  @Put('me/password')
  @Operation({
    id: 'changePassword',
    needs: 'member',
    summary: 'Change your password, and end your other sessions',
    body: { PasswordChange: passwordChangeSchema },
    status: 204,
  })
  async changePassword(
    @CalledBy() caller: Caller,
    @CheckedBody(passwordChangeSchema) change: PasswordChange,
    @Network() network: string,
    @Res({ passthrough: true }) response: Response,
  ): Promise<void> {
    if (caller.kind !== 'user') throw forUsersOnly();
    this.cookie.set(response, await this.passwords.change(caller, change, network));
  }

  @Post('password-resets')
  @Operation({
    id: 'requestPasswordReset',
    needs: 'anyone',
    summary: 'Mail a reset link, if the address has an account',
    body: { ResetRequest: resetRequestSchema },
    status: 204,
  })
  requestReset(
    @CheckedBody(resetRequestSchema) { email }: ResetRequest,
    @Network() network: string,
  ): Promise<void> {
    return this.passwords.requestReset(email, network);
  }

  @Post('password-resets/complete')
  @Operation({
    id: 'resetPassword',
    needs: 'anyone',
    summary: 'Set a password with a reset link, and end every session',
    body: { PasswordReset: passwordResetSchema },
    status: 204,
  })
  reset(
    @CheckedBody(passwordResetSchema) reset: PasswordReset,
    @Network() network: string,
  ): Promise<void> {
    return this.passwords.reset(reset, network);
  }
}
