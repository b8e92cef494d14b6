import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { MachineProfile } from '@proveout/contracts';
import { verify } from '../..';
import { requestOf } from '../../testing/verify-text';

const FOLDER = join(__dirname, '../../../../../examples/calibration');

/** Varied programs, by name. */
export const PROGRAMS = Object.fromEntries(
  readdirSync(FOLDER)
    .filter((name) => name.endsWith('.H'))
    .map((name) => [name, readFileSync(join(FOLDER, name), 'utf8')]),
);

/** The factors are on generic-3axis. The example's times come from this machine. */
export const HIDDEN = {
  rapid: 0.8,
  accel: 0.5,
  jerk: 0.4,
  blockTimeMs: 6,
  toolChangeS: 9,
  runUpRpmPerS: 3000,
};

export function profileWith({
  rapid,
  accel,
  jerk,
  runUpRpmPerS,
  ...delays
}: typeof HIDDEN): MachineProfile {
  const axis = { rapid: 30_000 * rapid, accel: 3000 * accel, jerk: 50_000 * jerk };
  return { ...delays, axes: { X: axis, Y: axis, Z: axis }, spindle: { runUpRpmPerS } };
}

/** By a whole proof, which shares no code with the fit but the control and the planner. */
export async function provedTimeS(
  program: string,
  machine: MachineProfile,
  otherFiles = {},
  main = 'JOB.H',
) {
  const { report } = await verify(
    requestOf(program, { main, machine, resolutionMm: 2 }, otherFiles),
  );
  return report.time.totalS;
}

/** Gives factors about 1 with that standard deviation. */
export function noise(seed: number, deviation: number) {
  let state = seed * 7919;
  const uniform = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  return () =>
    1 + deviation * Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

export function timedJob(name: string, program: string, timesS: number[]) {
  const runs = timesS.map((actualS, at) => ({ id: `${name} ${at}`, actualS }));
  return { id: name, name, request: requestOf(program), runs };
}
