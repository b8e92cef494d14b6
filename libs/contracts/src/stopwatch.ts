const CLOCK = /^(?:(?:(\d+):(?=[0-5]?\d:))?(\d+):(?=[0-5]\d(?:\D|$)))?(\d+(?:[.,]\d+)?)$/;

/** Reads `754.2`, `12:34` or `1:02:03` as seconds. */
export function readStopwatch(text: string): number | undefined {
  const [, hours = 0, minutes = 0, seconds] = CLOCK.exec(text.trim()) ?? [];
  if (seconds === undefined) return undefined;
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds.replace(',', '.'));
}

export const STOPWATCH_FORMS = 'seconds, minutes:seconds or hours:minutes:seconds';
