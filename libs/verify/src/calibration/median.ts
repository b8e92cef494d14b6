/** The middle of groups of values, where each group counts the same however large it is. */
export function medianOfGroups(groups: readonly (readonly number[])[]): number {
  const weighed = groups.flatMap((group) =>
    group.map((value) => ({ value, weight: 1 / group.length })),
  );
  let left = groups.length / 2;
  for (const { value, weight } of weighed.sort((a, b) => a.value - b.value)) {
    left -= weight;
    if (left <= 0) return value;
  }
  return NaN;
}
