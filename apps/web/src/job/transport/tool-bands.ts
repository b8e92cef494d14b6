import type { Recording } from '../../replay';

export interface ToolBand {
  /** An index into the recording's `mounts`. */
  mount: number;
  fromS: number;
  toS: number;
}

/** Each stay of a tool in the spindle that takes any time. */
export function toolBands({ steps, mounts }: Pick<Recording, 'steps' | 'mounts'>): ToolBand[] {
  const bands: ToolBand[] = [];
  for (let step = 0; step < steps.count; step++) {
    const last = bands.at(-1);
    const mount = steps.mounts[step];
    const toS = steps.startS[step + 1];
    if (last && mounts[last.mount].group === mounts[mount].group) last.toS = toS;
    else if (toS > steps.startS[step]) bands.push({ mount, fromS: steps.startS[step], toS });
  }
  return bands;
}
