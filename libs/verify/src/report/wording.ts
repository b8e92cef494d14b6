import type { Vec3 } from '@proveout/geometry';
import type { Tool } from '@proveout/moves';

/** Rounded to the control's finest step, with no negative zero. */
export function round(value: number, decimals = 4): number {
  return Number(value.toFixed(decimals)) + 0;
}

export function roundPoint([x, y, z]: Vec3, decimals = 4): [number, number, number] {
  return [round(x, decimals), round(y, decimals), round(z, decimals)];
}

export function roundEach<Key extends string>(
  values: Readonly<Record<Key, number>>,
  decimals: number,
): Record<Key, number> {
  const entries = Object.entries<number>(values).map(([key, value]) => [
    key,
    round(value, decimals),
  ]);
  return Object.fromEntries(entries) as Record<Key, number>;
}

export function describeLength(lengthMm: number): string {
  return `${lengthMm.toFixed(lengthMm < 1 ? 2 : 1)} mm`;
}

export function describePoint(point: Vec3): string {
  return point.map((value, axis) => `${'XYZ'[axis]}${round(value, 2)}`).join(' ');
}

export function describeTool({ number, name }: Tool): string {
  return ['tool', number, name && `"${name}"`].filter((part) => part || part === 0).join(' ');
}
