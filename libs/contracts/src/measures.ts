import { z } from 'zod';
import { LIMITS } from './limits';

/** The control's own input range for a coordinate. */
export const MAX_COORDINATE_MM = LIMITS.coordinateMm;

export const coordinateSchema = z.number().min(-MAX_COORDINATE_MM).max(MAX_COORDINATE_MM);

export const sizeSchema = z.number().positive().max(MAX_COORDINATE_MM);

export const pointSchema = z.tuple([coordinateSchema, coordinateSchema, coordinateSchema]);

export const boxSchema = z
  .strictObject({ min: pointSchema, max: pointSchema })
  .refine(({ min, max }) => min.every((low, axis) => low < max[axis]), {
    error: 'min must be below max in every axis',
  });

export const cylinderSchema = z
  .strictObject({
    axis: z.enum(['x', 'y', 'z']),
    radius: sizeSchema,
    from: coordinateSchema,
    to: coordinateSchema,
  })
  .refine(({ from, to }) => from !== to, { error: 'from and to must differ' });

export const resolutionSchema = z.number().min(0.01).max(10).describe('Grid spacing in mm.');

export const nearMissSchema = z.number().min(0).max(100);

/** The arguments of `refine` for an object that is one of several things. */
export const exactlyOneOf = (
  ...keys: string[]
): [(value: object) => boolean, { error: string }] => [
  (value) => keys.filter((key) => key in value).length === 1,
  { error: `give exactly one of ${keys.join(', ')}` },
];
