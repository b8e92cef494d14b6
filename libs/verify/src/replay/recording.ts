import type { Box, Mesh, Vec3 } from '@proveout/geometry';
import type { Machine } from '@proveout/machine';
import type { Angles, Blank, Tool, ToolAssembly } from '@proveout/moves';

/** A jump takes no time and cuts nothing. A wait is a dwell, a tool change or the spindle's run-up. */
export const STEP = { line: 0, arc: 1, rotary: 2, jump: 3, wait: 4 } as const;

export const ROTARY_PATHS = ['axes', 'tip', 'vector'] as const;

/** What the machine does, in order, a column a property. Each step starts where the last ended. */
export interface Steps {
  readonly count: number;
  /** One of `STEP`. */
  readonly kinds: Uint8Array;
  /** An index into the recording's `files`. */
  readonly files: Uint16Array;
  readonly lines: Uint32Array;
  readonly blocks: Uint32Array;
  /** An index into the recording's `mounts`. */
  readonly mounts: Uint32Array;
  /** One more than there are steps: step i runs from `startS[i]` to `startS[i + 1]`. */
  readonly startS: Float64Array;
  /** In mm/min. Infinity for a rapid, 0 where nothing moves. */
  readonly programmedFeeds: Float32Array;
  /** The mean over the step, in mm/min. */
  readonly reachedFeeds: Float32Array;
  /** The tip at the end of each step: x, y, z. */
  readonly ends: Float64Array;
  /** Where in `numbers` A, B and C at the end of the step lie. */
  readonly anglesAt: Uint32Array;
  /** Where in `numbers` the rest of an arc or a rotary move lies. */
  readonly detailsAt: Uint32Array;
  readonly numbers: Float64Array;
}

export const PATH = { feed: 0, rapid: 1, jump: 2 } as const;

/** The way of the tip as one polyline, for drawing. Segment i runs from point i to point i + 1. */
export interface ToolPath {
  readonly points: Float32Array;
  /** For each segment, one of `PATH`. A jump is not drawn. */
  readonly kinds: Uint8Array;
  /** These two give the moment at each point. */
  readonly steps: Uint32Array;
  readonly shares: Float32Array;
}

/** What is in the spindle. */
export interface Mount {
  readonly tool: Tool;
  /** 1 for the first of the report's tools, and so on; 0 for an empty spindle. */
  readonly group: number;
  /** Absent when the tool's size is unknown. */
  readonly assembly?: ToolAssembly;
  /** How far the spindle nose is above the tip, if anything says. */
  readonly noseMm?: number;
  /** The names of the machine's bodies whose place is known with this tool. */
  readonly bodies: readonly string[];
}

/** A run as plain data, which can cross to another thread. Lengths are mm in the blank's frame. */
export interface Recording {
  readonly totalS: number;
  readonly files: readonly string[];
  readonly steps: Steps;
  readonly path: ToolPath;
  readonly mounts: readonly Mount[];
  /** As #rrggbb, by group: the blank's, then one for each of the report's tools. */
  readonly colours: readonly string[];
  readonly blank?: Blank;
  /** Absent when the blank is unknown: there is then a path and no stock. */
  readonly blankBounds?: Box;
  readonly fixtures: readonly { readonly name?: string; readonly mesh: Mesh }[];
  readonly machine: Machine;
  /** By the names that the machine's bodies give them. */
  readonly machineMeshes: ReadonlyMap<string, Mesh>;
  readonly datum?: Vec3;
}

/** A place in the run. Time alone would not tell apart the steps that take none. */
export interface Moment {
  readonly step: number;
  /** How much of the step is done, from 0 to 1. */
  readonly share: number;
}

export interface BlockPlace {
  readonly file: string;
  readonly line: number;
  readonly block: number;
}

/** The machine at a moment, and the block that it is running or has just finished. */
export interface ReplayPose extends BlockPlace {
  readonly timeS: number;
  readonly tip: Vec3;
  /** From the tip to the spindle. */
  readonly direction: Vec3;
  /** The positions of X, Y and Z: machine coordinates if the setup has a datum. */
  readonly axesMm: Vec3;
  readonly angles: Angles;
  readonly mount: Mount;
  /** In mm/min. Infinity for a rapid, 0 where nothing moves. */
  readonly programmedFeed: number;
  readonly reachedFeed: number;
  /** How much of the tool path is done, with a fraction for the segment under way. */
  readonly segmentsRun: number;
}

/** The stock's surface at a moment. */
export interface ReplayStock extends Mesh {
  /** For each triangle, an index into the recording's `colours`. */
  readonly groups: Uint32Array;
  readonly resolutionMm: number;
  /** Whether the grid is the report's, and not the quick one. */
  readonly isFine: boolean;
  readonly moment: Moment;
}

/** The cut that left a face. */
export interface FaceCut extends BlockPlace {
  readonly mount: Mount;
  /** The end of the move. */
  readonly moment: Moment;
}
