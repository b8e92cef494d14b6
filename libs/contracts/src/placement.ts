import { z } from 'zod';
import { pointSchema } from './measures';

const angleSchema = z.number().min(-360).max(360);

export const placementSchema = z.strictObject({
  flip: z.enum(['x', 'y']).optional().describe('First: half a turn about this axis.'),
  turn: z
    .tuple([angleSchema, angleSchema, angleSchema])
    .optional()
    .describe('Second: degrees about the fixed X, then Y, then Z.'),
  datum: z
    .strictObject({
      x: z.enum(['left', 'centre', 'right']).optional(),
      y: z.enum(['front', 'centre', 'back']).optional(),
      z: z.enum(['top', 'centre', 'bottom']).optional(),
    })
    .optional()
    .describe('Third: this point of the box round it comes to zero.'),
  move: pointSchema.optional().describe('Last.'),
});

export type Placement = z.infer<typeof placementSchema>;
