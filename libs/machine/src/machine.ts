import type {
  BuilderFunctions,
  ControlModel,
  KinematicChain,
  MachineAxisName,
  MachineBody,
  MachinePosition,
  MachineProfile,
} from '@proveout/contracts';

/** Named as in the profile. Lengths are mm for a linear axis and degrees for a rotary one. */
export interface MachineAxis {
  /** An end of travel is absent where there is no limit. */
  readonly min?: number;
  readonly max?: number;
  /** Per minute. */
  readonly rapid: number;
  /** Per second squared. */
  readonly accel: number;
  /** Per second cubed. */
  readonly jerk: number;
}

export type MachineAxes = Readonly<
  Record<'X' | 'Y' | 'Z', MachineAxis> & Partial<Record<MachineAxisName, MachineAxis>>
>;

/** A profile with every default filled in. It is plain JSON, and is itself a valid profile. */
export interface Machine {
  /** The built-in that it rests on. */
  readonly extends: string;
  readonly name: string;
  readonly control: ControlModel;
  readonly axes: MachineAxes;
  readonly chain: KinematicChain;
  readonly bodies: MachineBody[];
  readonly nearMissMm: number;
  readonly spindle: {
    readonly maxRpm: number;
    readonly runUpRpmPerS: number;
    readonly powerKw?: number;
    readonly torqueNm?: number;
    readonly efficiency?: number;
  };
  readonly toolChangeS: number;
  readonly toolChangePosition?: MachinePosition;
  readonly m91Origin?: MachineProfile['m91Origin'];
  readonly m92Origin?: MachineProfile['m92Origin'];
  readonly builder?: BuilderFunctions;
  readonly blockTimeMs: number;
  readonly pathToleranceMm: number;
  readonly parameters: Readonly<Record<string, number>>;
}
