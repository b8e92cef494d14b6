import { z } from 'zod';

export const verdictSchema = z.enum(['pass', 'warn', 'incomplete', 'fail']);
