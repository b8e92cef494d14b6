import { z } from 'zod';
import { boxSchema, exactlyOneOf } from '../measures';
import { setupToolSchema } from '../setup-tool';
import { pageQuerySchema, pageSchema } from './page';
import { lineOfTextSchema } from './text';

export const versionSchema = z
  .int()
  .min(1)
  .max(2 ** 31 - 1);

export const libraryFileSchema = z.object({
  path: z.string().describe('As the document names it.'),
  sha256: z.string(),
  sizeBytes: z.int(),
});

export const toolTableSchema = z.strictObject({
  name: lineOfTextSchema,
  table: z.string().min(1).optional().describe("The control's own table, such as TOOL.T."),
  tools: z.array(setupToolSchema).max(10_000).default([]).describe('As in a setup.'),
});

const fixturePartSchema = z
  .strictObject({
    name: lineOfTextSchema.optional(),
    box: boxSchema.optional(),
    stl: z.string().min(1).optional().describe('A file sent with this or the version before.'),
  })
  .refine(...exactlyOneOf('box', 'stl'));

export const fixtureSchema = z.strictObject({
  name: lineOfTextSchema,
  parts: z.array(fixturePartSchema).min(1).max(200),
});

export const archivedAtSchema = z.iso.datetime().optional().describe('Only if it is archived.');

const stored = {
  id: z.uuid(),
  version: z.int(),
  archivedAt: archivedAtSchema,
  files: z.array(libraryFileSchema),
};

export const toolTableReplySchema = z.object({ ...toolTableSchema.shape, ...stored });
export const toolTablePageSchema = pageSchema(toolTableReplySchema);
export const fixtureReplySchema = z.object({ ...fixtureSchema.shape, ...stored });
export const fixturePageSchema = pageSchema(fixtureReplySchema);

export const libraryQuerySchema = pageQuerySchema.extend({
  archived: z
    .enum(['true', 'false'])
    .optional()
    .describe('`true` lists the archived ones instead.'),
});

export const versionQuerySchema = pageQuerySchema.extend({
  cursor: z.coerce.number().int().min(1).max(1e9).optional().describe('As `nextCursor` gave it.'),
});

export const versionPageSchema = pageSchema(
  z.object({ version: z.int(), name: z.string().nullable(), createdAt: z.iso.datetime() }),
);

export type LibraryFile = z.infer<typeof libraryFileSchema>;
export type ToolTable = z.infer<typeof toolTableSchema>;
export type Fixture = z.infer<typeof fixtureSchema>;
export type LibraryQuery = z.infer<typeof libraryQuerySchema>;
export type VersionQuery = z.infer<typeof versionQuerySchema>;
export type VersionPage = z.infer<typeof versionPageSchema>;
