import { z } from 'zod';

export const staleKindSchema = z.enum(['machine', 'tool-table', 'fixture', 'engine']);

const SUBJECTS: Record<StaleKind, string> = {
  machine: 'Machine',
  'tool-table': 'Tool table',
  fixture: 'Fixture',
  engine: '',
};

export const staleCauseSchema = z.object({
  kind: staleKindSchema,
  id: z.uuid().nullable().describe('Null for the engine.'),
  name: z.string(),
  from: z.string().nullable().describe('The version that the job ran with, if it is known.'),
  to: z.string().describe('The newest version.'),
  tools: z
    .array(z.string())
    .describe('Of a tool table: the changed tools that the run asked for, where that is known.'),
});

export const stalenessSchema = z
  .object({
    programs: z.int(),
    causes: z
      .array(
        staleCauseSchema.pick({ kind: true, id: true, name: true, to: true }).extend({
          programs: z.int(),
        }),
      )
      .describe('Most programs first. A program may count under several.'),
  })
  .describe('The programs whose newest job is stale.');

export type StaleKind = z.infer<typeof staleKindSchema>;
export type StaleCause = z.infer<typeof staleCauseSchema>;
export type Staleness = z.infer<typeof stalenessSchema>;

/** As in "Tool table Crib went from version 1 to 3 (T5)." */
export function describeStaleCause({ kind, name, from, to, tools }: StaleCause): string {
  const subject = [SUBJECTS[kind], name].join(' ').trim();
  const which = tools.length > 0 ? ` (${tools.join(', ')})` : '';
  return `${subject} went ${from === null ? 'to version' : `from version ${from} to`} ${to}${which}.`;
}
