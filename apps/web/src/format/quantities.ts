import { decimal } from './decimal';

export function formatDuration(seconds: number): string {
  if (seconds < 59.95) return `${decimal(seconds, 1)} s`;
  const two = (value: number): string => String(value).padStart(2, '0');
  const whole = Math.round(seconds);
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${two(whole % 60)} s`;
  const minutes = Math.round(seconds / 60);
  return `${Math.floor(minutes / 60)} h ${two(minutes % 60)} min`;
}

export const formatLength = (mm: number): string => `${decimal(mm, 3)} mm`;

export const formatVolume = (mm3: number): string =>
  mm3 < 1000 ? `${decimal(mm3, 1)} mm³` : `${decimal(mm3 / 1000, 1)} cm³`;

export const formatPosition = (mm: readonly number[]): string =>
  mm.map((value, axis) => 'XYZ'[axis] + decimal(value, 3)).join(' ');

export function formatSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_950 ? `${decimal(bytes / 1e3, 1)} kB` : `${decimal(bytes / 1e6, 1)} MB`;
}

export const formatPercent = (fraction: number): string => `${Math.round(fraction * 100)}%`;

export const formatCount = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

export const formatMoment = (iso: string): string =>
  new Date(iso).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
