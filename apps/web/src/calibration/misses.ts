/** How far a prediction is off, in percent of the actual time: negative when it is too short. */
export const missPercent = (predictedS: number, actualS: number): number =>
  100 * (predictedS / actualS - 1);

export function formatMiss(percent: number): string {
  const size = Math.abs(percent).toFixed(1);
  return `${size === '0.0' ? '' : percent < 0 ? '−' : '+'}${size}%`;
}
