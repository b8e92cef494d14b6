import { z } from 'zod';
import { builderFunctionsSchema } from './builder-functions';
import { kinematicChainSchema } from './kinematic-chain';
import { LIMITS } from './limits';
import { machineBodySchema } from './machine-bodies';
import { coordinateSchema, nearMissSchema, pointSchema } from './measures';

export const CONTROL_MODELS = ['tnc426', 'tnc430', 'itnc530', 'tnc640', 'any'] as const;

export const MACHINE_AXES = ['X', 'Y', 'Z', 'A', 'B', 'C', 'U', 'V', 'W'] as const;

export const DEFAULT_SPINDLE_EFFICIENCY = 0.8;

const rateSchema = z.number().min(0.001).max(1e9);

const axisSchema = z
  .strictObject({
    min: coordinateSchema.describe('The lower end of travel, in machine coordinates.'),
    max: coordinateSchema.describe('The upper end of travel, in machine coordinates.'),
    rapid: rateSchema.describe('The highest speed, in mm/min or degrees/min.'),
    accel: rateSchema.describe('The highest acceleration, in mm/s² or degrees/s².'),
    jerk: rateSchema.describe('The highest jerk, in mm/s³ or degrees/s³.'),
  })
  .partial();

const spindleSchema = z
  .strictObject({
    maxRpm: rateSchema.describe('The highest speed.'),
    runUpRpmPerS: rateSchema.describe('How fast the spindle gains and loses speed.'),
    powerKw: z.number().min(0.01).max(1000).describe('The power that it can keep up.'),
    torqueNm: z
      .number()
      .min(0.01)
      .max(1e5)
      .describe('Its torque, which limits power at low speed.'),
    efficiency: z
      .number()
      .min(0.1)
      .max(1)
      .describe(`The share that reaches the cut; ${DEFAULT_SPINDLE_EFFICIENCY} by default.`),
  })
  .partial();

const positionSchema = z
  .strictObject({ X: coordinateSchema, Y: coordinateSchema, Z: coordinateSchema })
  .partial();

const parametersSchema = z.record(z.string().regex(/^[1-9]\d{0,5}(\.\d{1,3})?$/), z.number(), {
  error: ({ code }) =>
    code === 'invalid_key' ? 'name a parameter by its number, as in "7410" or "7430.1"' : undefined,
});

export const machineProfileSchema = z
  .strictObject({
    extends: z
      .string()
      .min(1)
      .max(200)
      .describe('The built-in machine that gives every field left out; generic-3axis by default.'),
    name: z.string().min(1).max(200).describe('What reports call the machine.'),
    control: z.enum(CONTROL_MODELS).describe('With "any", every known function is accepted.'),
    axes: z
      .partialRecord(z.enum(MACHINE_AXES), axisSchema)
      .describe('A, B and C are rotary. Naming an axis that the built-in lacks adds it.'),
    chain: kinematicChainSchema.describe("Replaces the built-in's chain and its rotary axes."),
    bodies: z.array(machineBodySchema).max(LIMITS.machineBodies).describe('What can collide.'),
    nearMissMm: nearMissSchema.describe('Coming nearer than this without contact is a warning.'),
    spindle: spindleSchema,
    toolChangeS: z.number().min(0).max(3600).describe('The time that one tool change takes.'),
    toolChangePosition: positionSchema.describe(
      'Where tools are changed, in machine coordinates. A plane axis that is left out stays.',
    ),
    m91Origin: pointSchema.describe('What M91 counts from; by default the machine datum.'),
    m92Origin: pointSchema.describe('What M92 counts from; by default the same as M91.'),
    builder: builderFunctionsSchema.describe("The builder's functions that move nothing."),
    blockTimeMs: z.number().min(0).max(1000).describe('The least time that a block takes.'),
    pathToleranceMm: z
      .number()
      .min(0)
      .max(10)
      .describe('How far the path may leave a corner when the program sets no tolerance.'),
    parameters: parametersSchema.describe("The control's machine parameters, by number."),
  })
  .partial();

export type ControlModel = (typeof CONTROL_MODELS)[number];
export type MachineAxisName = (typeof MACHINE_AXES)[number];
export type MachinePosition = z.infer<typeof positionSchema>;
export type MachineProfile = z.infer<typeof machineProfileSchema>;
