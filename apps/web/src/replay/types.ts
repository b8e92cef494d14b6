import type { Finding } from '@proveout/contracts';
import type { FaceCut, Moment, Recording, ReplayPose, ReplayStock } from '@proveout/verify';

export type Point = ReplayPose['tip'];

/** A new object at each change, which is each frame while playing. */
export interface Playhead {
  readonly moment: Moment;
  /** With the time, the tool, the file and the line. */
  readonly pose: ReplayPose;
  readonly isPlaying: boolean;
  /** Seconds of the run to a second on the screen. */
  readonly speed: number;
  /** It follows the pose as fast as it can be cut. Absent with no blank, and before the first cut. */
  readonly stock?: ReplayStock;
  /** The stock is not yet that of this moment on the report's grid. */
  readonly isCutting: boolean;
  /** Why the stock no longer follows. */
  readonly stockFault?: string;
}

/** Plays one job. It starts at rest at the end of the run. Its functions need no `this`. */
export interface Player {
  readonly recording: Recording;
  /** Set when the job was judged by another version of the engine, so the replay may differ. */
  readonly caveat?: string;
  readonly now: () => Playhead;
  /** Returns how to unsubscribe. */
  readonly subscribe: (listener: () => void) => () => void;
  readonly poseAt: (timeS: number) => ReplayPose;
  /** From the start, if the playhead is at the end. */
  readonly play: () => void;
  readonly pause: () => void;
  readonly setSpeed: (speed: number) => void;
  /** Playing goes on from there. The other seeks pause. */
  readonly seek: (timeS: number) => void;
  readonly seekMoment: (moment: Moment) => void;
  readonly seekFinding: (finding: Finding) => void;
  /** To the end of that block, or of the next that moves. False if none of them was run. */
  readonly seekLine: (file: string, line: number) => boolean;
  readonly stepBlock: (direction: 1 | -1) => void;
  /** What cut the face of the present stock at a point. Nothing for a face of the blank. */
  readonly blockAt: (point: Point) => Promise<FaceCut | undefined>;
}

export type Replay =
  | { readonly status: 'loading'; readonly share: number }
  | { readonly status: 'unavailable'; readonly reason: string }
  | { readonly status: 'ready'; readonly player: Player };
