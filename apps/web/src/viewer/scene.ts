import type { MachineAxisName, MachineProfile } from '@proveout/contracts';
import type { Box, Mesh, Vec3 } from '@proveout/geometry';
import type { Blank, ToolAssembly } from '@proveout/moves';

/**
 * What the view shows: plain data in the coordinates of the blank, in mm, with Z up. The scene may
 * be a new object on every render. What it holds is compared by identity, so keep meshes, arrays,
 * profiles and assemblies stable while they do not change.
 */
export interface Scene {
  readonly part?: MeshPart | GlbPart;
  /** Drawn see-through over the part: the design. */
  readonly ghost?: Mesh;
  /** Drawn as an outline, or as a solid while there is no part. */
  readonly blank?: Blank;
  /** Where the triad of axes stands. By default at the origin, if there is a part. */
  readonly datum?: Vec3;
  readonly path?: ScenePath;
  readonly tool?: SceneTool;
  readonly fixtures?: readonly SceneFixture[];
  readonly machine?: SceneMachine;
  readonly contact?: SceneContact;
}

/** sRGB, 0 to 255. */
export type Rgb = readonly [red: number, green: number, blue: number];

export interface MeshPart {
  readonly mesh: Mesh;
  /** For each triangle, an index into `colours`. */
  readonly groups?: ArrayLike<number>;
  /** By default group 0 is uncut, and the others take the tools' colours in turn. */
  readonly colours?: readonly Rgb[];
  /** Colours the part in place of the groups. */
  readonly scalars?: ScalarField;
}

/** Each primitive is a group, in the colour of its material. */
export interface GlbPart {
  readonly glb: ArrayBuffer | Uint8Array;
}

export interface ScalarField {
  /** Heads the legend. */
  readonly title: string;
  /** One for each vertex. NaN stands for none. */
  readonly valuesMm: Float32Array;
  /** In rising order. Colours blend between stops; two stops at one value make a step. */
  readonly scale: readonly { readonly valueMm: number; readonly colour: Rgb }[];
}

export const FEED_SEGMENT = 0;
export const RAPID_SEGMENT = 1;
/** A jump between two points that is not drawn, as over a tool change. */
export const NO_SEGMENT = 2;

/** Segment i runs from point i to point i + 1. */
export interface ScenePath {
  /** x, y, z of each point. */
  readonly points: Float32Array;
  /** For each segment, `FEED_SEGMENT`, `RAPID_SEGMENT` or `NO_SEGMENT`. */
  readonly kinds: Uint8Array;
  /** How many segments have been run, with a fraction for the one under way. By default all. */
  readonly run?: number;
  /** The segments from `from` up to, but not including, `to`. */
  readonly highlight?: { readonly from: number; readonly to: number };
}

export type ToolPart = keyof ToolAssembly;

export interface SceneTool {
  readonly assembly: ToolAssembly;
  readonly tip: Vec3;
  /** From the tip towards the spindle. By default +Z. */
  readonly direction?: Vec3;
}

export interface SceneFixture {
  readonly name?: string;
  readonly mesh: Mesh;
}

/** STL files, as bytes or already read, by the name that a setup or a profile gives them. */
export type MeshFiles = ReadonlyMap<string, Uint8Array | Mesh>;

/** In machine coordinates: mm or degrees. An axis that is left out stands at 0. */
export type AxisPositions = Readonly<Partial<Record<MachineAxisName, number>>>;

export interface SceneMachine {
  /** A profile, a resolved machine, or the name of a built-in. With no bodies, a schematic. */
  readonly profile: MachineProfile | string;
  readonly meshes?: MeshFiles;
  readonly positions: AxisPositions;
  /** The workpiece datum in machine coordinates. */
  readonly datum?: Vec3;
  /** The names of the bodies whose place is known. By default all. */
  readonly bodies?: readonly string[];
}

export interface SceneContact {
  readonly point: Vec3;
  readonly toolPart?: ToolPart;
  /** The machine's bodies and the fixtures that touch. By default, those on which the point lies. */
  readonly bodies?: readonly string[];
  /** Nothing touches: amber in place of red. */
  readonly isNearMiss?: boolean;
}

/** The camera glides there when the values change. A point is shown with what lies round it. */
export type Focus = Box | { readonly point: Vec3; readonly radiusMm?: number };

/** A click on a face of the part. */
export interface FacePick {
  readonly point: Vec3;
  /** Out of the material. */
  readonly normal: Vec3;
  /** Of a mesh, the triangle's group; of a .glb, the number of the primitive. */
  readonly group: number;
}

export type Layer = 'path' | 'rapids' | 'tool' | 'fixtures' | 'machine';
