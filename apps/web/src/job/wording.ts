import type { Finding, SlowBlocks } from '@proveout/contracts';

export const placeOf = ({ file, block }: Pick<Finding, 'file' | 'block'>): string =>
  `${file}, block ${block}`;

/** One block, or several in a row. */
export const stretchOf = (
  blocks: Pick<SlowBlocks, 'file' | 'line' | 'block' | 'lastLine' | 'lastBlock'>,
): string =>
  blocks.lastLine === blocks.line
    ? placeOf(blocks)
    : `${blocks.file}, blocks ${blocks.block} to ${blocks.lastBlock}`;

/** A code such as `rapid-into-stock`, as a heading. */
export const inWords = (code: string): string =>
  code.replaceAll('-', ' ').replace(/^./, (first) => first.toUpperCase());

export const toolLabel = ({ number, name }: { number?: number; name?: string }): string =>
  [number !== undefined && `T${number}`, name].filter(Boolean).join(' ') || 'No tool';

/** As a stopwatch shows it: `4:05.3`, or `1:04:05` from an hour on. */
export function formatClock(seconds: number): string {
  const tenths = Math.round(seconds * 10);
  const two = (value: number): string => String(Math.floor(value)).padStart(2, '0');
  const [minutes, rest] = [Math.floor(tenths / 600), two((tenths % 600) / 10)];
  if (minutes < 60) return `${minutes}:${rest}.${tenths % 10}`;
  return `${Math.floor(minutes / 60)}:${two(minutes % 60)}:${rest}`;
}
