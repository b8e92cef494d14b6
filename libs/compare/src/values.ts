import type { ValueChange } from '@proveout/contracts';

/** The fields in which two documents differ. Tools and named things are paired by what they are. */
export function compareValues(before: unknown, after: unknown): ValueChange[] {
  const [old, fresh] = [before, after].map((value) => new Map(leavesOf(value, '')));
  return [...new Set([...fresh.keys(), ...old.keys()])]
    .map((path) => ({ path, before: old.get(path) ?? null, after: fresh.get(path) ?? null }))
    .filter((change) => change.before !== change.after);
}

const isComposite = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

function* leavesOf(value: unknown, path: string): Generator<[string, string]> {
  if (value === undefined) return;
  if (!isComposite(value)) yield [path, String(value)];
  else if (!Array.isArray(value)) {
    for (const [key, field] of Object.entries(value)) {
      yield* leavesOf(field, path ? `${path}.${key}` : key);
    }
  } else if (value.every(isComposite)) {
    const taken = new Set<string>();
    for (const [index, item] of value.entries()) {
      const own = labelOf(item);
      const label = own === undefined || taken.has(own) ? String(index) : own;
      taken.add(label);
      yield* leavesOf(item, `${path}[${label}]`);
    }
  } else yield [path, value.join(', ')];
}

export const labelOf = ({
  number,
  name,
}: {
  number?: number;
  name?: string;
}): string | undefined => (number === undefined ? name : `T${number}`);
