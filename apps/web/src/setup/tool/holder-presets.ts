import type { SetupTool } from '@proveout/contracts';

export type Holder = NonNullable<SetupTool['holder']>;

const FLANGE = { radius: 31.5, length: 20 };

/** Illustrative proportions on a 40 taper, to start from. They are no maker's dimensions. */
export const HOLDER_PRESETS: readonly { label: string; holder: Holder }[] = [
  {
    label: 'Small collet chuck',
    holder: [{ radius: 14, length: 18 }, { radius: 13, length: 45 }, FLANGE],
  },
  {
    label: 'Large collet chuck',
    holder: [{ radius: 25, length: 23 }, { radius: 21, length: 30 }, FLANGE],
  },
  { label: 'Shrink-fit chuck', holder: [{ radius: 12, topRadius: 16, length: 55 }, FLANGE] },
  {
    label: 'Side-lock holder',
    holder: [{ radius: 15, topRadius: 21, length: 8 }, { radius: 21, length: 35 }, FLANGE],
  },
];
