const numbers = new WeakMap<object, number>();
let count = 0;

/** Lets a query's key hold a file, which has no text to compare. */
export function identityOf(thing: object | undefined): number | undefined {
  if (thing && !numbers.has(thing)) numbers.set(thing, ++count);
  return thing && numbers.get(thing);
}
