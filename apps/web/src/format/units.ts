import { decimal } from './decimal';

export type UnitSystem = 'mm' | 'inch';

/** Shows and reads quantities in one system. What goes in and comes out is always metric. */
export interface Units {
  readonly system: UnitSystem;
  readonly lengthUnit: string;
  readonly feedUnit: string;
  /** Millimetres to a number in this system, for an axis or a scale. */
  readonly fromMm: (mm: number) => number;
  readonly toMm: (value: number) => number;
  /** The number alone, for a field or under a heading that names the unit. */
  readonly lengthText: (mm: number) => string;
  readonly feedText: (mmPerMin: number) => string;
  readonly formatLength: (mm: number) => string;
  readonly formatFeed: (mmPerMin: number) => string;
  readonly formatVolume: (mm3: number) => string;
  readonly formatPosition: (mm: readonly number[]) => string;
  /** Takes `12.5`, `12,5`, `1 1/4`, and a unit of its own as in `6 mm` or `1/2"`. */
  readonly parseLength: (text: string) => number | undefined;
  readonly parseFeed: (text: string) => number | undefined;
}

const MM_PER_INCH = 25.4;

const MM_PER_SUFFIX: Record<string, number> = {
  mm: 1,
  in: MM_PER_INCH,
  inch: MM_PER_INCH,
  ipm: MM_PER_INCH,
  '"': MM_PER_INCH,
};

const QUANTITY =
  /^(?<sign>[-+−]?)(?:(?<plain>\d+[.,]?\d*|[.,]\d+)|(?:(?<whole>\d+)\s+)?(?<over>\d+)\/(?<under>\d+))\s*(?<suffix>mm|inch|in|ipm|")?$/;

function parseMm(text: string, mmPerUnit: number): number | undefined {
  const parts: Partial<Record<string, string>> | undefined = QUANTITY.exec(
    text.trim().toLowerCase(),
  )?.groups;
  if (!parts) return undefined;
  const { sign, plain, whole = '0', over, under, suffix } = parts;
  const size = plain
    ? Number(plain.replace(',', '.'))
    : Number(whole) + Number(over) / Number(under);
  // Twelve digits drop the binary noise of the product: 0.3 in is 7.62 mm.
  const mm = Number((size * (suffix ? MM_PER_SUFFIX[suffix] : mmPerUnit)).toPrecision(12));
  if (!Number.isFinite(mm)) return undefined;
  return sign && sign !== '+' && mm > 0 ? -mm : mm;
}

interface Definition {
  mmPerUnit: number;
  lengthUnit: string;
  lengthDigits: number;
  feedDigits: number;
  formatVolume: (mm3: number) => string;
}

function define(system: UnitSystem, definition: Definition): Units {
  const { mmPerUnit, lengthUnit, lengthDigits, feedDigits, formatVolume } = definition;
  const feedUnit = `${lengthUnit}/min`;
  const lengthText = (mm: number): string => decimal(mm / mmPerUnit, lengthDigits);
  const feedText = (mmPerMin: number): string => decimal(mmPerMin / mmPerUnit, feedDigits);
  return {
    system,
    lengthUnit,
    feedUnit,
    fromMm: (mm) => mm / mmPerUnit,
    toMm: (value) => value * mmPerUnit,
    lengthText,
    feedText,
    formatLength: (mm) => `${lengthText(mm)} ${lengthUnit}`,
    formatFeed: (mmPerMin) => `${feedText(mmPerMin)} ${feedUnit}`,
    formatVolume,
    formatPosition: (mm) => mm.map((value, axis) => 'XYZ'[axis] + lengthText(value)).join(' '),
    parseLength: (text) => parseMm(text, mmPerUnit),
    parseFeed: (text) => parseMm(text.replace(/\/min\s*$/i, ''), mmPerUnit),
  };
}

export const UNITS: Readonly<Record<UnitSystem, Units>> = {
  mm: define('mm', {
    mmPerUnit: 1,
    lengthUnit: 'mm',
    lengthDigits: 3,
    feedDigits: 0,
    formatVolume: (mm3) =>
      mm3 < 1000 ? `${decimal(mm3, 1)} mm³` : `${decimal(mm3 / 1000, 1)} cm³`,
  }),
  inch: define('inch', {
    mmPerUnit: MM_PER_INCH,
    lengthUnit: 'in',
    lengthDigits: 4,
    feedDigits: 1,
    formatVolume(mm3) {
      const cubicInches = mm3 / MM_PER_INCH ** 3;
      return `${decimal(cubicInches, cubicInches < 1 ? 5 : 2)} in³`;
    },
  }),
};
