import { type MachineBody, type MachineReply } from '@proveout/contracts';
import { type Machine, resolveMachine } from '@proveout/machine';
import { showNumber } from '../design/number-text';
import type { Units } from '../format/units';
import { isRotary, jointsOf } from './axes';
import { profileOf } from './draft';
import { CONTROL_NAMES, describeChain } from './wording';

export interface Difference {
  subject: string;
  before?: string;
  after?: string;
}

type Fact = [subject: string, value: string | undefined];
type Show<Value> = (value: Value | undefined) => string | undefined;

/** More decimals than the page shows elsewhere, so that no change is rounded away. */
const exact = (value: number): string => showNumber(value, { decimals: 8 });

const inUnit =
  (unit: string): Show<number> =>
  (value) =>
    value === undefined ? undefined : exact(value) + unit;

const length =
  (units: Units, per = ''): Show<number> =>
  (mm) =>
    inUnit(` ${units.lengthUnit}${per}`)(mm && units.fromMm(mm));

const point = (units: Units, mm: readonly number[] | undefined): string | undefined =>
  mm?.map((value, axis) => 'XYZ'[axis] + exact(units.fromMm(value))).join(' ');

function* axisFacts({ axes, chain }: Machine, units: Units): Iterable<Fact> {
  for (const [name, { min, max, rapid, accel, jerk }] of Object.entries(axes)) {
    const show = (per = ''): Show<number> =>
      isRotary(name) ? inUnit(`°${per}`) : length(units, per);
    yield [`${name} lower limit`, show()(min)];
    yield [`${name} upper limit`, show()(max)];
    yield [`${name} rapid`, show('/min')(rapid)];
    yield [`${name} acceleration`, show('/s²')(accel)];
    yield [`${name} jerk`, show('/s³')(jerk)];
  }
  yield ['Kinematic chain', describeChain(chain)];
  for (const { axis, direction, pivot } of jointsOf(chain)) {
    yield [`${axis} direction`, direction?.join(', ')];
    yield [`${axis} pivot`, point(units, pivot)];
  }
}

function* bodyFacts(body: MachineBody, { files }: MachineReply, units: Units): Iterable<Fact> {
  const { name, on, box, cylinder, stl, offset, mayTouch } = body;
  const size = length(units);
  const digest = files?.find(({ path }) => path === stl)?.sha256.slice(0, 8);
  const shape =
    (box && `Box from ${point(units, box.min)} to ${point(units, box.max)}`) ??
    (cylinder &&
      `Cylinder of radius ${size(cylinder.radius)} along ${cylinder.axis.toUpperCase()}, from ${size(cylinder.from)} to ${size(cylinder.to)}`) ??
    `Mesh ${stl} (${digest ?? 'no file'})`;
  yield [`Body “${name}”`, `${shape}, on ${on}`];
  yield [`Offset of “${name}”`, point(units, offset)];
  yield [`What “${name}” may touch`, mayTouch?.join(', ')];
}

function* builderFacts({ builder = {} }: Machine): Iterable<Fact> {
  const describe = ({ name = 'Declared', seconds = 0 }): string => `${name}, ${seconds} s`;
  for (const [number, entry] of Object.entries(builder.mFunctions ?? {}))
    yield [`M${number}`, describe(entry)];
  for (const [number, entry] of Object.entries(builder.cycles ?? {})) {
    yield [`Cycle ${number}`, `${describe(entry)}, ${entry.active}-active`];
  }
  yield ['PLC calls', builder.plc && describe(builder.plc)];
}

function* factsOf(reply: MachineReply, units: Units): Iterable<Fact> {
  const machine = resolveMachine(profileOf(reply));
  yield ['Name', reply.name];
  yield ['Defaults from', machine.extends];
  yield ['Control', CONTROL_NAMES[machine.control]];
  yield ['Highest spindle speed', inUnit(' rpm')(machine.spindle.maxRpm)];
  yield ['Spindle run-up', inUnit(' rpm/s')(machine.spindle.runUpRpmPerS)];
  yield ['Spindle power', inUnit(' kW')(machine.spindle.powerKw)];
  yield ['Spindle torque', inUnit(' Nm')(machine.spindle.torqueNm)];
  yield ['Spindle efficiency', inUnit('')(machine.spindle.efficiency)];
  yield ['Tool change time', inUnit(' s')(machine.toolChangeS)];
  for (const [axis, mm] of Object.entries(machine.toolChangePosition ?? {})) {
    yield [`Tool change at ${axis}`, length(units)(mm)];
  }
  yield ['Block time', inUnit(' ms')(machine.blockTimeMs)];
  yield ['Path tolerance', length(units)(machine.pathToleranceMm)];
  yield ['Near miss', length(units)(machine.nearMissMm)];
  yield ['M91 origin', point(units, machine.m91Origin)];
  yield ['M92 origin', point(units, machine.m92Origin)];
  yield* axisFacts(machine, units);
  for (const body of machine.bodies) yield* bodyFacts(body, reply, units);
  yield* builderFacts(machine);
  for (const [number, value] of Object.entries(machine.parameters))
    yield [`MP${number}`, String(value)];
}

/** Compares what two versions come to, so a value that fell back to its default shows as that. */
export function differences(from: MachineReply, to: MachineReply, units: Units): Difference[] {
  const [before, after] = [from, to].map((reply) => new Map(factsOf(reply, units)));
  return [...new Set([...after.keys(), ...before.keys()])]
    .map((subject) => ({ subject, before: before.get(subject), after: after.get(subject) }))
    .filter((difference) => difference.before !== difference.after);
}
