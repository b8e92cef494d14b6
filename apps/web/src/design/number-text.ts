export interface NumberLimits {
  min?: number;
  max?: number;
  /** Zero and less are refused. */
  positive?: boolean;
  integer?: boolean;
}

/** How a stored number is shown: a length kept in mm has 25.4 of them to the inch on display. */
export interface NumberScale {
  storedPerShown?: number;
  decimals?: number;
  /** From text to the stored number, where more than plain decimals are taken. */
  parse?: (text: string) => number | undefined;
}

export type Reading = { value: number; flaw?: undefined } | { flaw: string };

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)$/;

export const showNumber = (
  value: number,
  { storedPerShown = 1, decimals = 6 }: NumberScale,
): string =>
  (value / storedPerShown).toLocaleString('en', {
    maximumFractionDigits: decimals,
    useGrouping: false,
    signDisplay: 'negative',
  });

function parseDecimal(text: string): number | undefined {
  const plain = text.trim().replace(',', '.').replace('−', '-');
  return DECIMAL.test(plain) ? Number(plain) : undefined;
}

/** Limits are in the stored unit, like the result. */
export function readNumber(text: string, rules: NumberLimits & NumberScale): Reading {
  const { min = -Infinity, max = Infinity, positive, integer, parse = parseDecimal } = rules;
  const value = parse(text);
  if (value === undefined || !Number.isFinite(value)) return { flaw: 'Enter a number.' };
  if (integer && !Number.isInteger(value)) return { flaw: 'Enter a whole number.' };
  if (positive && value <= 0) return { flaw: 'Enter more than 0.' };
  if (value < min) return { flaw: `Enter at least ${showNumber(min, rules)}.` };
  if (value > max) return { flaw: `Enter at most ${showNumber(max, rules)}.` };
  return { value };
}
