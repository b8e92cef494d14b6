import { z } from 'zod';

export const placeSchema = z.object({
  file: z.string(),
  line: z.int().describe('Counted from 1.'),
  block: z.int().describe('As numbered in the file, else counted from 0.'),
});

/** A point or a direction. Unlike an input, a result may lie outside the control's range. */
export const xyzSchema = z.tuple([z.number(), z.number(), z.number()]);
