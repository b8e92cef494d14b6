import { z } from 'zod';
import { pageSchema } from './page';
import { permissionSchema, roleSchema } from './permission';
import { lineOfTextSchema } from './text';

export const emailSchema = z.email().max(254).toLowerCase();

const givenPasswordSchema = z.string().max(200);
const newPasswordSchema = givenPasswordSchema.min(12, {
  error: 'must have at least 12 characters',
});
const tokenSchema = z.string().max(200).describe('What follows `#token=` in the link.');

export const signInSchema = z.strictObject({ email: emailSchema, password: givenPasswordSchema });

export const passwordChangeSchema = z.strictObject({
  currentPassword: givenPasswordSchema,
  newPassword: newPasswordSchema,
});

export const resetRequestSchema = z.strictObject({ email: emailSchema });

export const passwordResetSchema = z.strictObject({
  token: tokenSchema,
  newPassword: newPasswordSchema,
});

export const newUserSchema = z.strictObject({
  email: emailSchema,
  name: lineOfTextSchema,
  role: roleSchema,
});

export const userSchema = z.object({
  id: z.uuid(),
  ...newUserSchema.shape,
  createdAt: z.iso.datetime(),
});

export const userPageSchema = pageSchema(userSchema);

export const userChangeSchema = newUserSchema.omit({ email: true }).partial();

export const ownChangeSchema = newUserSchema.pick({ name: true });

export const newInvitationSchema = newUserSchema.omit({ name: true });

export const invitationSchema = z.object({
  id: z.uuid(),
  ...newInvitationSchema.shape,
  createdAt: z.iso.datetime(),
  expiresAt: z.iso.datetime(),
});

export const issuedInvitationSchema = invitationSchema.extend({
  link: z.string().nullable().describe('To pass on by hand. Null when it went out by mail.'),
});

export const invitationPageSchema = pageSchema(invitationSchema);

export const joiningSchema = z.strictObject({
  token: tokenSchema,
  name: lineOfTextSchema,
  password: newPasswordSchema,
});

export const newApiKeySchema = z.strictObject({
  name: lineOfTextSchema,
  scopes: z.array(permissionSchema).min(1),
});

export const apiKeySchema = z.object({
  id: z.uuid(),
  name: z.string(),
  hint: z.string().describe("The key's last characters."),
  scopes: z.array(permissionSchema),
  createdAt: z.iso.datetime(),
  lastUsedAt: z.iso.datetime().nullable().describe('Right to within a minute.'),
  revokedAt: z.iso.datetime().nullable(),
});

export const issuedApiKeySchema = apiKeySchema.extend({
  key: z.string().describe('Shown only this once.'),
});

export const apiKeyPageSchema = pageSchema(apiKeySchema);

export type SignIn = z.infer<typeof signInSchema>;
export type PasswordChange = z.infer<typeof passwordChangeSchema>;
export type ResetRequest = z.infer<typeof resetRequestSchema>;
export type PasswordReset = z.infer<typeof passwordResetSchema>;
export type NewUser = z.infer<typeof newUserSchema>;
export type User = z.infer<typeof userSchema>;
export type UserChange = z.infer<typeof userChangeSchema>;
export type OwnChange = z.infer<typeof ownChangeSchema>;
export type NewInvitation = z.infer<typeof newInvitationSchema>;
export type Invitation = z.infer<typeof invitationSchema>;
export type IssuedInvitation = z.infer<typeof issuedInvitationSchema>;
export type Joining = z.infer<typeof joiningSchema>;
export type NewApiKey = z.infer<typeof newApiKeySchema>;
export type ApiKey = z.infer<typeof apiKeySchema>;
export type IssuedApiKey = z.infer<typeof issuedApiKeySchema>;
