import type { Setup } from '@proveout/contracts';
import type { Box } from '@proveout/geometry';
import { type Blank, boundsOfBlank } from '@proveout/moves';
import type { Units } from '../format/units';

export type Stock = NonNullable<Setup['stock']>;

const USUAL_BLOCK: Box = { min: [0, 0, -20], max: [100, 60, 0] };
const JAW_THICKNESS_MM = 20;

export function describeSize({ min, max }: Box, { lengthText, lengthUnit }: Units): string {
  return `${max.map((high, axis) => lengthText(high - min[axis])).join(' × ')} ${lengthUnit}`;
}

export function describeStock(stock: Stock, units: Units): string {
  const { box, cylinder, stl, leftBy, placement } = stock;
  if (box) return `Box, ${describeSize(box, units)}`;
  if (!cylinder) {
    const source = leftBy ? `As left by ${leftBy.program}` : stl || 'An STL file';
    return placement?.flip ? `${source}, flipped about ${placement.flip.toUpperCase()}` : source;
  }
  const length = units.formatLength(Math.abs(cylinder.to - cylinder.from));
  return `Cylinder, Ø${units.lengthText(2 * cylinder.radius)} × ${length}`;
}

/** The room that the stock takes, as far as that is known without reading a mesh. */
export function boundsOfStock(stock: Stock | undefined, blank: Blank | undefined): Box {
  if (stock?.box) return stock.box;
  if (!stock?.cylinder) return blank ? boundsOfBlank(blank) : USUAL_BLOCK;
  const { axis, radius, from, to } = stock.cylinder;
  return boundsOfBlank({ kind: 'cylinder', axis, radiusMm: radius, fromMm: from, toMm: to });
}

export const boxLike = ({ min, max }: Box): NonNullable<Stock['box']> => ({
  min: [...min],
  max: [...max],
});

export const cylinderLike = ({ min, max }: Box): NonNullable<Stock['cylinder']> => ({
  axis: 'z',
  radius: Math.max(max[0] - min[0], max[1] - min[1]) / 2,
  from: min[2],
  to: max[2],
});

/** A start for a new fixture: a jaw on the lowest quarter of the stock, in front or behind. */
export function jawBeside({ min, max }: Box, isBehind: boolean): NonNullable<Stock['box']> {
  const frontMm = isBehind ? max[1] : min[1] - JAW_THICKNESS_MM;
  return {
    min: [min[0], frontMm, min[2] - JAW_THICKNESS_MM],
    max: [max[0], frontMm + JAW_THICKNESS_MM, min[2] + (max[2] - min[2]) / 4],
  };
}
