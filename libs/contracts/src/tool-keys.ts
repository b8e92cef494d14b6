/*
 * A run notes a key for each tool that it asks about, found or not. A tool table's version notes the
 * keys whose answer differs from the version before. With no key in common, the run would go alike.
 */

/** Every run has it. A version has it if more than single tools changed, or nobody can tell. */
export const EVERY_RUN = '*';

/** Every version that changes a tool has it. A run has it if it may have read any of them. */
export const ANY_TOOL = '+';

/** Two such names may be one, read in two code pages. So they all share a key. */
const FOREIGN_NAME = '?';

const isPlain = (text: string): boolean => /^[ -~]+$/.test(text);

/** An indexed tool, such as 5.2, counts as its main tool. */
export function toolKeys({ number, name }: { number?: number; name?: string }): string[] {
  const folded = name?.normalize().trim().toUpperCase() ?? '';
  return [
    ...(number === undefined ? [] : [`T${Math.trunc(number)}`]),
    ...(isPlain(folded) ? [`"${folded}"`] : []),
    ...(name && !isPlain(name) ? [FOREIGN_NAME] : []),
  ];
}

/** Whether a key names a tool in a way that is fit to show. */
export const isToolLabel = (key: string): boolean => /^[T"]/.test(key);
