import { z } from 'zod';
import { LIMITS } from './limits';
import { MAX_COORDINATE_MM, sizeSchema } from './measures';
import { flawsOfTool } from './tool-flaws';

export const TOOL_SHAPES = [
  'flat',
  'ball',
  'bull',
  'drill',
  'spot',
  'chamfer',
  'taper',
  't-slot',
  'lollipop',
  'tap',
  'thread-mill',
  'reamer',
  'boring-bar',
  'back-boring-bar',
  'probe',
  'profile',
] as const;

const sizeOrZeroSchema = z.number().min(0).max(MAX_COORDINATE_MM);

const signedSizeSchema = z
  .number()
  .min(-MAX_COORDINATE_MM)
  .max(MAX_COORDINATE_MM)
  .refine((value) => value !== 0, { error: 'must not be 0' });

const profilePointSchema = z.strictObject({
  radius: sizeOrZeroSchema,
  height: sizeOrZeroSchema.describe('Above the tip.'),
  arcRadius: signedSizeSchema
    .optional()
    .describe('Reach this point on an arc: positive bulges, negative is hollow.'),
});

const holderSectionSchema = z.strictObject({
  radius: sizeSchema,
  topRadius: sizeSchema.optional().describe('Makes the section a cone.'),
  length: sizeSchema,
});

const fieldsSchema = z.strictObject({
  number: z.number().min(0).optional().describe('As in TOOL CALL; 5.1 is an indexed tool.'),
  name: z.string().min(1).optional().describe('As in TOOL CALL "NAME".'),
  shape: z.enum(TOOL_SHAPES).optional().describe('Flat unless said otherwise.'),
  radius: sizeSchema.optional().describe('The widest that cuts; of a taper, at its tip.'),
  cornerRadius: sizeOrZeroSchema.optional().describe('Of a bull nose, taper or T-slot cutter.'),
  tipAngle: z.number().gt(0).max(180).optional().describe('The full angle of the point or taper.'),
  tipRadius: sizeOrZeroSchema.optional().describe('Of the flat at the end of a point.'),
  profile: z
    .array(profilePointSchema)
    .min(2)
    .max(LIMITS.toolProfilePoints)
    .optional()
    .describe('A free outline, from the tip up.'),
  pitch: signedSizeSchema
    .optional()
    .describe('Of a tap or thread mill; negative for a left-hand tap.'),
  hand: z.enum(['right', 'left']).optional().describe('A right-hand tool cuts under M3.'),
  programmedPoint: z
    .enum(['tip', 'centre'])
    .optional()
    .describe('The tip, unless program and tool length refer to the centre of the ball.'),
  fluteLength: sizeSchema.optional().describe('The whole length unless given.'),
  shankRadius: sizeSchema.optional().describe('The radius, unless the shape has a neck.'),
  stickOut: sizeSchema.optional().describe('From the tip to the face of the holder.'),
  holder: z
    .array(holderSectionSchema)
    .max(LIMITS.holderSections)
    .optional()
    .describe('Cylinders and cones, from the bottom up.'),
});

export const setupToolSchema = fieldsSchema
  .refine((tool) => tool.number !== undefined || tool.name !== undefined, {
    error: 'give the number or the name of the tool',
  })
  .superRefine((tool, context) => {
    for (const flaw of flawsOfTool(tool)) context.addIssue({ code: 'custom', ...flaw });
  });

export type SetupTool = z.infer<typeof fieldsSchema>;
export type ProfilePoint = z.infer<typeof profilePointSchema>;
export type ToolShape = (typeof TOOL_SHAPES)[number];
