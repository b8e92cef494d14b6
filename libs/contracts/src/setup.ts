import { z } from 'zod';
import { earlierOperationSchema } from './earlier-operation';
import { LIMITS } from './limits';
import { materialSchema } from './materials';
import {
  boxSchema,
  cylinderSchema,
  exactlyOneOf,
  nearMissSchema,
  pointSchema,
  sizeSchema,
} from './measures';
import { placementSchema } from './placement';
import { setupToolSchema } from './setup-tool';

const pathSchema = z.string().min(1).describe('A file, relative to the setup.');

const onlyWithStl = (
  key: string,
): [(solid: object) => boolean, { error: string; path: string[] }] => [
  (solid) => 'stl' in solid || !(key in solid),
  { error: 'applies only to an stl', path: [key] },
];

export const setupSchema = z.strictObject({
  datum: pointSchema.optional().describe('The workpiece datum in machine coordinates.'),
  stock: z
    .strictObject({
      box: boxSchema.optional(),
      cylinder: cylinderSchema.optional(),
      stl: pathSchema.optional(),
      placement: placementSchema.optional().describe('Turns and moves the STL.'),
      leftBy: earlierOperationSchema.optional().describe('The run that wrote the STL.'),
    })
    .refine(...exactlyOneOf('box', 'cylinder', 'stl'))
    .refine(...onlyWithStl('placement'))
    .refine(...onlyWithStl('leftBy'))
    .optional()
    .describe('Replaces BLK FORM.'),
  material: materialSchema
    .optional()
    .describe('For the power check: a name, or a specific cutting energy in J/mm³.'),
  fixtures: z
    .array(
      z
        .strictObject({
          name: z.string().optional(),
          box: boxSchema.optional(),
          stl: pathSchema.optional(),
          placement: placementSchema.optional().describe('Turns and moves the STL.'),
          offset: pointSchema.optional().describe('Moves the shape, after any placement.'),
        })
        .refine(...exactlyOneOf('box', 'stl'))
        .refine(...onlyWithStl('placement')),
    )
    .max(LIMITS.fixtures)
    .optional()
    .describe("In the blank's coordinates."),
  tools: z.array(setupToolSchema).optional(),
  design: z
    .strictObject({
      stl: pathSchema,
      toleranceMm: sizeSchema.optional().describe('0.05 by default.'),
      placement: placementSchema.optional().describe('Turns and moves the STL.'),
      movesWithStock: z
        .boolean()
        .optional()
        .describe("Then turn and move it as the stock's STL is."),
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
