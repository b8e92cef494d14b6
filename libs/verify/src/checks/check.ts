import type { Finding } from '@proveout/contracts';
import type { Mesh, Vec3 } from '@proveout/geometry';
import type { Machine, Mechanism } from '@proveout/machine';
import type {
  Angles,
  JumpEvent,
  Motion,
  SpindleEvent,
  Tool,
  ToolAssembly,
  ToolSolid,
} from '@proveout/moves';
import type { Cuttable } from '../cutting/workpiece';
import type { Fault } from '../report/finding-log';

/** The state of the machine as a move starts. */
export interface Conditions {
  readonly machine: Machine;
  readonly mechanism: Mechanism;
  readonly tool: Tool;
  /** Absent when the tool's size is unknown. */
  readonly assembly?: ToolAssembly;
  /** The last change of the spindle; absent while it has never been touched. */
  readonly spindle?: SpindleEvent;
  readonly angles: Angles;
}

export interface Touch {
  readonly move: Motion;
  /** Where the tip is at first touch. */
  readonly tip: Vec3;
  /** From the tip to the spindle at that moment. */
  readonly direction: Vec3;
  /** The first touch on the stock. */
  readonly point: Vec3;
  readonly depthMm: number;
}

/** A part of the tool that must not meet the stock, and what to report if it does. */
export interface ContactCheck {
  readonly part: keyof ToolAssembly;
  /** Watched in place of the whole part. */
  readonly solid?: ToolSolid;
  describe(touch: Touch, conditions: Conditions): Omit<Fault, 'origin'>;
}

/** The flutes are meant to touch, so a check on them says when they must not. */
export interface CutterCheck extends ContactCheck {
  readonly part: 'cutter';
  /** What of the flutes must not touch, if not all. */
  portion?(cutter: ToolSolid, tool: Tool): ToolSolid;
  appliesTo(move: Motion, conditions: Conditions): boolean;
}

/** A fault, with what its frame should show. */
export interface Sighting extends Fault {
  readonly move?: Motion;
  /** It is contact with the stock, and so only possible once a cut was not simulated. */
  readonly restsOnStock?: boolean;
  /** The tool at that moment. */
  readonly pose?: { readonly tip: Vec3; readonly direction: Vec3 };
  /** Where two things meet, and the part of the tool that is one of them. */
  readonly contact?: {
    readonly point: Vec3;
    readonly part?: keyof ToolAssembly;
    /** The names that the profile and the setup give them. */
    readonly bodies?: string[];
  };
  /** Bodies of the machine as they stand then, in the coordinates of the blank. */
  readonly bodies?: readonly { readonly mesh: Mesh; readonly isStruck: boolean }[];
}

/** Sees every move before it is cut, with or without a stock or a known tool. */
export interface MoveCheck {
  /** `stockNow` cuts the moves that wait, so ask for it only where a cheap test is not enough. */
  inspect(
    move: Motion,
    conditions: Conditions,
    stockNow: () => Cuttable | undefined,
  ): readonly Sighting[] | undefined;
  /** Of a jump only the end is known. */
  inspectJump?(jump: JumpEvent, conditions: Conditions): readonly Sighting[] | undefined;
  /** What only the whole run shows. It may also reword the findings that it has caused. */
  finish?(findings: readonly Finding[]): readonly Fault[];
  /** Asked at the end of each finding: has the rest of the run made it pointless? */
  retracts?(finding: Finding): boolean;
}
