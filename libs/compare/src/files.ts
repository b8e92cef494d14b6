import { type FileChange, type Report, decodeText } from '@proveout/contracts';
import { type Alignment, UNEDITED, align } from './alignment';
import { hunksOf } from './hunks';

/** Bounds the text of one comparison, both sides together. */
const MOST_BYTES = 32 * 2 ** 20;
const MOST_LINES = 1_000_000;
const MOST_DIFFS = 50;

const BLOCK_NUMBER = /^\s*(\/?)\s*(?:\d+(?=[\s/]|$)|N\d+)/i;
const PROGRAM_START = /^\s*(\d+\s*)?(BEGIN\s+PGM|%)/im;

type Input = Report['inputs'][number];

/** Gives undefined for a file that is not at hand, or is larger than `mostBytes`. */
export type ReadInput = (input: Input, mostBytes: number) => Promise<Uint8Array | undefined>;

export interface FilePair {
  readonly before?: Input;
  readonly after?: Input;
}

export interface ComparedFile {
  readonly change: FileChange;
  /** Absent where the text was not compared. */
  readonly alignment?: Alignment;
}

export const withoutBlockNumber = (line: string): string => line.replace(BLOCK_NUMBER, '$1').trim();

/** The main programs pair whatever they are called; the other files by name. */
export function pairFiles(before: Report, after: Report): FilePair[] {
  const named = (inputs: Input[]): Map<string, Input> =>
    new Map(inputs.slice(1).map((input) => [input.name.toUpperCase(), input]));
  const [old, fresh] = [named(before.inputs), named(after.inputs)];
  const names = [...new Set([...fresh.keys(), ...old.keys()])];
  return [
    { before: before.inputs[0], after: after.inputs[0] },
    ...names.map((name) => ({ before: old.get(name), after: fresh.get(name) })),
  ];
}

/** What can be said with no text. */
export function compareFingerprints({ before, after }: FilePair): ComparedFile {
  const isSame = before?.sha256 === after?.sha256;
  const ofBoth = isSame ? 'same' : 'differs';
  const change: FileChange = {
    before: before?.name ?? null,
    after: after?.name ?? null,
    status: before ? (after ? ofBoth : 'removed') : 'added',
    addedLines: 0,
    removedLines: 0,
    hunks: [],
    isCoarse: false,
    isCutShort: false,
  };
  return { change, alignment: isSame ? UNEDITED : undefined };
}

export async function compareFiles(
  pairs: readonly FilePair[],
  readers: { before: ReadInput; after: ReadInput },
  comparesBlockNumbers: boolean,
): Promise<ComparedFile[]> {
  let bytesLeft = MOST_BYTES;
  let diffsLeft = MOST_DIFFS;
  async function textOf(input: Input | undefined, read: ReadInput): Promise<string | undefined> {
    if (!input) return '';
    const bytes = /\.stl$/i.test(input.name) ? undefined : await read(input, bytesLeft);
    bytesLeft -= bytes?.length ?? 0;
    return bytes && decodeText(bytes);
  }

  const compared: ComparedFile[] = [];
  for (const pair of pairs) {
    const known = compareFingerprints(pair);
    const isWanted = known.change.status !== 'same' && diffsLeft-- > 0;
    const before = isWanted ? await textOf(pair.before, readers.before) : undefined;
    const after = before === undefined ? undefined : await textOf(pair.after, readers.after);
    const isAtHand = before !== undefined && after !== undefined;
    compared.push(isAtHand ? compareText(known, [before, after], comparesBlockNumbers) : known);
  }
  return compared;
}

function compareText(
  known: ComparedFile,
  texts: readonly string[],
  comparesBlockNumbers: boolean,
): ComparedFile {
  const [before, after] = texts.map((text) =>
    text === '' ? [] : text.trimEnd().split(/\r\n?|\n/, MOST_LINES + 1),
  );
  if (Math.max(before.length, after.length) > MOST_LINES) return known;
  // The number that begins a table's row is data.
  const isProgram = texts.some((text) => PROGRAM_START.test(text.slice(0, 4096)));
  const alignBy = (essence: (line: string) => string): Alignment =>
    align(before.map(essence), after.map(essence));
  const asWritten = (line: string): string => line.trimEnd();
  const alignment = alignBy(isProgram ? withoutBlockNumber : asWritten);
  const { edits, isCoarse } = isProgram && comparesBlockNumbers ? alignBy(asWritten) : alignment;

  const ofBoth = edits.length > 0 ? 'edited' : 'renumbered';
  const change: FileChange = {
    ...known.change,
    status: known.change.status === 'differs' ? ofBoth : known.change.status,
    addedLines: edits.reduce((sum, { added }) => sum + added, 0),
    removedLines: edits.reduce((sum, { removed }) => sum + removed, 0),
    ...hunksOf(edits, before, after),
    isCoarse,
  };
  return { change, alignment };
}
