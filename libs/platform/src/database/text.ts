/** Postgres text cannot hold NUL or half a character, which a quote from a damaged file may. */
export function storableText(text: string): string {
  return text.replace(/[\0\p{Cs}]/gu, '\uFFFD');
}
