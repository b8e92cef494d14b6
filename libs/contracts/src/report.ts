import { z } from 'zod';
import { FINDING_CODES, type FindingCode } from './findings';
import { designSchema } from './report-design';
import { placeSchema, xyzSchema } from './report-place';
import { timeSchema } from './report-time';
import { setupSchema } from './setup';
import { verdictSchema } from './verdict';

export { verdictSchema };

export const REPORT_FORMAT = 1;

export const severitySchema = z.enum(['error', 'warning', 'info']);

export const findingSchema = z.object({
  code: z.enum(Object.keys(FINDING_CODES) as FindingCode[]),
  severity: severitySchema,
  message: z.string().describe('What happened, by how much, and what to change.'),
  ...placeSchema.shape,
  text: z.string().describe('The line, as written.'),
  span: z
    .object({ column: z.int(), length: z.int() })
    .optional()
    .describe('The part of the line at fault; columns count from 1.'),
  callStack: z.array(placeSchema).describe('The calls that led here, innermost first.'),
  count: z.int().describe('How often this cause showed.'),
  position: xyzSchema.optional(),
  depthMm: z.number().optional(),
  contact: z
    .object({
      point: xyzSchema,
      part: z.enum(['cutter', 'shank', 'holder']).optional(),
      tip: xyzSchema.optional(),
      direction: xyzSchema.optional(),
      bodies: z.array(z.string()).optional().describe('The named bodies and fixtures that meet.'),
    })
    .optional()
    .describe(
      'Where two things meet, the part of the tool that is one, and its tip and axis then.',
    ),
  tool: z.number().optional(),
  toolName: z.string().optional(),
  timeS: z.number().describe('Time into the run at the start of the move.'),
  suggestedSetup: setupSchema.optional().describe('Fields of a setup that may cure it.'),
  frame: z.string().optional().describe('The artifact that shows it.'),
  palletLines: z.array(z.int()).optional().describe('The NR of each pallet line that has it.'),
});

export const reportedToolSchema = z.object({
  number: z.number().optional(),
  name: z.string().optional(),
  shape: z.string().optional(),
  radius: z.number().optional(),
  sources: z.record(z.string(), z.string()).describe('Where each field came from.'),
  timeS: z.number(),
  feedS: z.number().describe('The part of its time spent in feed moves.'),
  rapidS: z.number(),
  removedMm3: z.number(),
  minStickOutMm: z.number().optional(),
  colour: z.string().describe('Of the faces that it cut, in the frames.'),
});

export const palletLineSchema = z.object({
  number: z.int().describe('NR in the pallet table.'),
  line: z.int().describe('Of the file, counted from 1.'),
  pallet: z.string().optional(),
  program: z.string().describe('As the table names it.'),
  datum: xyzSchema.optional().describe('Machine coordinates.'),
  skipped: z.string().optional().describe('Why the control passes over the line.'),
  verdict: verdictSchema.optional().describe('Absent when the line is skipped.'),
  timeS: z.number(),
  stockOffset: z
    .tuple([z.number(), z.number(), z.number()])
    .optional()
    .describe('Where the datum of its workpiece lies in stock.stl.'),
});

export const reportSchema = z.object({
  format: z.literal(REPORT_FORMAT),
  verdict: verdictSchema,
  engine: z.string().describe('The version of Proveout.'),
  inputs: z
    .array(z.object({ name: z.string(), sha256: z.string() }))
    .describe('Each file that was read, the main program first.'),
  machine: z.looseObject({ name: z.string() }).describe('The profile, with `extends` merged.'),
  setup: setupSchema,
  findings: z.array(findingSchema),
  assumptions: z.array(z.string()),
  checks: z.array(z.object({ name: z.string(), ran: z.boolean(), reason: z.string().optional() })),
  time: timeSchema,
  stock: z
    .object({ resolutionMm: z.number(), initialMm3: z.number(), removedMm3: z.number() })
    .optional()
    .describe('Absent when the blank is unknown.'),
  tools: z.array(reportedToolSchema).describe('In order of first use.'),
  frames: z.array(z.object({ name: z.string(), caption: z.string() })),
  design: designSchema.optional().describe('Only with a design model.'),
  pallet: z.array(palletLineSchema).optional().describe('The program lines of a pallet table.'),
});

export type Verdict = z.infer<typeof verdictSchema>;
export type Severity = z.infer<typeof severitySchema>;
export type Finding = z.infer<typeof findingSchema>;
export type ReportedTool = z.infer<typeof reportedToolSchema>;
export type ReportedPalletLine = z.infer<typeof palletLineSchema>;
export type Report = z.infer<typeof reportSchema>;
