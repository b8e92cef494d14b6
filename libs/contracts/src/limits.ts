import { Refusal } from './refusal';

/** What happens past a limit. `refused` is exit status 2, or a job that has `failed`. */
type Consequence = 'refused' | 'block' | 'run' | 'no-stock' | 'cut-short';

export interface Limit {
  readonly most: number;
  /** What is counted. */
  readonly of: string;
  readonly past: Consequence;
}

const MB = 2 ** 20;

const limit = (most: number, of: string, past: Consequence): Limit => ({ most, of, past });

/** Every limit of the engine that a user can meet, by the heading that docs/limits.md gives it. */
export const LIMIT_TABLE = {
  files: {
    fileBytes: limit(2000 * MB, 'bytes of one file', 'refused'),
    lines: limit(50_000_000, 'lines of one file', 'refused'),
    tableRows: limit(200_000, 'rows of a table', 'refused'),
    tableCells: limit(5_000_000, 'rows times columns of a table', 'refused'),
    toolListBytes: limit(8 * MB, 'bytes of a list of tools as CSV', 'refused'),
    formatFileBytes: limit(MB / 4, "bytes of FN 16's format file", 'refused'),
    palletLines: limit(500, 'lines of a pallet table that run', 'refused'),
    meshTriangles: limit(5_000_000, 'triangles of a mesh, binary or ASCII', 'refused'),
    fixtureTriangles: limit(20_000_000, 'triangles of all fixtures together', 'refused'),
    jsonBytes: limit(4 * MB, 'bytes of a setup or a machine profile', 'refused'),
    fixtures: limit(500, 'fixtures of a setup', 'refused'),
    machineBodies: limit(200, 'bodies of a machine', 'refused'),
    toolProfilePoints: limit(200, "points of a tool's profile", 'refused'),
    holderSections: limit(100, 'sections of a holder', 'refused'),
  },
  blocks: {
    blockBytes: limit(65_536, 'bytes of a block, with all its lines and comments', 'block'),
    numberDigits: limit(
      32,
      "digits of a number, or before the point of a formula's result",
      'block',
    ),
    coordinateMm: limit(99_999.9999, 'a coordinate or an angle, either side of 0', 'block'),
    formulaNesting: limit(64, 'levels of nesting in a formula', 'block'),
    // This bounds the depth of a formula's tree, so that it can be evaluated by recursion.
    formulaOperands: limit(500, 'values in a formula', 'block'),
    textCharacters: limit(255, 'characters of a string parameter', 'block'),
    turns: limit(10_000, 'turns of one helix, or of a rotary axis in one block', 'block'),
    curveChords: limit(100_000, 'steps of one spline, or of one curve with a rotary axis', 'block'),
  },
  cycles: {
    infeeds: limit(20_000, 'infeeds or pecks down to one depth', 'block'),
    stepovers: limit(10_000, 'passes side by side in a pocket, a slot or a face', 'block'),
    cycleMoves: limit(1_000_000, 'moves of one call of a cycle', 'block'),
    patternPoints: limit(100_000, 'points of a pattern', 'block'),
    pocketPasses: limit(1000, 'passes side by side in an SL pocket', 'block'),
    freeElements: limit(2000, 'FK blocks in a row', 'block'),
    contourElements: limit(50_000, 'elements in the contours of one cycle', 'run'),
  },
  run: {
    repeatedBlocks: limit(30_000_000, "repeated blocks; a block's first run is free", 'run'),
    unforeseenRepeats: limit(
      100_000,
      'repeated blocks that read the machine or a table, probe, call a tool, or fail',
      'run',
    ),
    tools: limit(2000, 'different tools defined or called', 'run'),
    stockBytes: limit(2047 * MB, 'bytes of the grid, at 64 bytes for an uncut ray', 'no-stock'),
    derivedMoves: limit(
      10_000_000,
      'moves that the control works out: those of cycles, and the turns and steps of long curves',
      'run',
    ),
  },
  results: {
    findingsOfAKind: limit(10, 'findings listed with one code and severity', 'cut-short'),
    assumptions: limit(200, "assumptions of a program's run", 'cut-short'),
    toolFrames: limit(60, 'frames after tools, besides the last', 'cut-short'),
    printedFiles: limit(100, 'files that FN 15 and FN 16 print', 'cut-short'),
    printedCharacters: limit(10_000_000, 'characters in those files', 'cut-short'),
    replayMoves: limit(5_000_000, "moves of the dashboard's replay", 'refused'),
  },
} as const;

type NamesIn<Group> = Group extends unknown ? keyof Group : never;

export type LimitName = NamesIn<(typeof LIMIT_TABLE)[keyof typeof LIMIT_TABLE]>;

export const LIMITS = Object.fromEntries(
  Object.values(LIMIT_TABLE).flatMap((group) =>
    Object.entries(group).map(([name, { most }]) => [name, most]),
  ),
) as Readonly<Record<LimitName, number>>;

/** A file past a limit. Unlike one that cannot be read, it is never passed over as missing. */
export class LimitRefusal extends Refusal {}

/** @throws LimitRefusal if a file of this size is past the limit. */
export function checkFileSize(subject: string, sizeBytes: number, mostBytes: number): void {
  if (sizeBytes <= mostBytes) return;
  throw new LimitRefusal(`${subject} is larger than the limit of ${mostBytes / MB} MB.`);
}
