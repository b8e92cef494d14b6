import type { FittedQuantity, MachineAxisName, MachineProfile } from '@proveout/contracts';
import type { Machine, MachineAxis } from '@proveout/machine';

/** For each of `QUANTITIES`, the logarithm of the factor on the profile's value. */
export type Shifts = readonly number[];

interface Quantity {
  readonly name: FittedQuantity;
  /** One standard deviation of its shift, before any run is seen. */
  readonly doubt: number;
  /** A delay below this moves in steps of this size, since no factor would move one of 0. */
  readonly scaleFrom?: number;
  /** A limit that no move reaches has no slope, so the fit also starts from this shift. */
  readonly bindsAt?: number;
  valueOf(machine: Machine): number;
  write(profile: MachineProfile, value: number, machine: Machine, round: Round): MachineProfile;
}

type Round = (value: number) => number;

/** What a profile's schema takes. */
const asRate = (value: number): number => Math.min(Math.max(value, 0.001), 1e9);

function axisFactor(name: 'rapid' | 'accel' | 'jerk', doubt: number): Quantity {
  return {
    name,
    doubt,
    valueOf: () => 1,
    write(profile, factor, machine, round) {
      const axes = { ...profile.axes };
      for (const [axis, rates] of Object.entries(machine.axes) as [
        MachineAxisName,
        MachineAxis,
      ][]) {
        axes[axis] = { ...axes[axis], [name]: asRate(round(rates[name] * factor)) };
      }
      return { ...profile, axes };
    },
  };
}

/** A total time cannot tell one axis from another, so all axes share their factors. */
export const QUANTITIES: readonly Quantity[] = [
  axisFactor('rapid', 0.4),
  { ...axisFactor('accel', 0.7), bindsAt: -1.2 },
  axisFactor('jerk', 0.9),
  {
    name: 'blockTimeMs',
    doubt: 1,
    scaleFrom: 1,
    bindsAt: 2.5,
    valueOf: ({ blockTimeMs }) => blockTimeMs,
    write: (profile, value) => ({ ...profile, blockTimeMs: Math.min(value, 1000) }),
  },
  {
    name: 'toolChangeS',
    doubt: 0.7,
    scaleFrom: 2,
    valueOf: ({ toolChangeS }) => toolChangeS,
    write: (profile, value) => ({ ...profile, toolChangeS: Math.min(value, 3600) }),
  },
  {
    name: 'runUpRpmPerS',
    doubt: 0.7,
    valueOf: ({ spindle }) => spindle.runUpRpmPerS,
    write: (profile, value) => ({
      ...profile,
      spindle: { ...profile.spindle, runUpRpmPerS: asRate(value) },
    }),
  },
];

export const NO_SHIFTS: Shifts = QUANTITIES.map(() => 0);

export const toThreeDigits: Round = (value) => Number(value.toPrecision(3));

export function shiftedValue(quantity: Quantity, machine: Machine, shift: number): number {
  const value = quantity.valueOf(machine);
  const scale = Math.max(value, quantity.scaleFrom ?? 0);
  return Math.max(0, value + scale * Math.expm1(shift));
}

/** Writes only what is shifted, so the rest of the profile stays as its author left it. */
export function shiftedProfile(
  profile: MachineProfile,
  machine: Machine,
  shifts: Shifts,
  round: Round = toThreeDigits,
): MachineProfile {
  return QUANTITIES.reduce((written, quantity, at) => {
    if (shifts[at] === 0) return written;
    return quantity.write(
      written,
      round(shiftedValue(quantity, machine, shifts[at])),
      machine,
      round,
    );
  }, profile);
}

/** A machine is a profile with nothing left out, and stays one. */
export const shiftedMachine = (machine: Machine, shifts: Shifts, round?: Round): Machine =>
  shiftedProfile(machine, machine, shifts, round) as Machine;
