import { z } from 'zod';
import {
  boxSchema,
  cylinderSchema,
  exactlyOneOf,
  nearMissSchema,
  pointSchema,
  sizeSchema,
} from './measures';
import { setupToolSchema } from './setup-tool';

const pathSchema = z.string().min(1).describe('A file, relative to the setup.');

export const setupSchema = z.strictObject({
  datum: pointSchema.optional().describe('The workpiece datum in machine coordinates.'),
  stock: z
    .strictObject({
      box: boxSchema.optional(),
      cylinder: cylinderSchema.optional(),
      stl: pathSchema.optional(),
    })
    .refine(...exactlyOneOf('box', 'cylinder', 'stl'))
    .optional()
    .describe('Replaces BLK FORM.'),
  fixtures: z
    .array(
      z
        .strictObject({
          name: z.string().optional(),
          box: boxSchema.optional(),
          stl: pathSchema.optional(),
          offset: pointSchema.optional().describe('Moves the shape.'),
        })
        .refine(...exactlyOneOf('box', 'stl')),
    )
    .optional()
    .describe("In the blank's coordinates."),
  tools: z.array(setupToolSchema).optional(),
  design: z
    .strictObject({
      stl: pathSchema,
      toleranceMm: sizeSchema.optional().describe('0.05 by default.'),
    })
    .optional()
    .describe("The finished part, in the blank's coordinates."),
  nearMissMm: nearMissSchema.optional().describe("Replaces the machine profile's."),
  skipSlashedBlocks: z.boolean().optional(),
});

export type Setup = z.infer<typeof setupSchema>;

/** The STL files that a setup names, as it spells them. */
export function meshesOfSetup({ stock, design, fixtures = [] }: Setup = {}): string[] {
  return [stock, design, ...fixtures].flatMap((solid) => solid?.stl ?? []);
}
