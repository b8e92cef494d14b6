import type { BlockOf, Operand, SystemDatum } from '@proveout/klartext';
import { onlyOnMachine, UnknownState, unsupported } from '../../fault';
import type { Run } from '../../run';
import type { Reading } from '../assigned';
import { isText } from '../strings';
import type { Address } from './datum';
import { GROUPS } from './groups';
import { WRITERS } from './writers';

/** How to read again each datum that the program has read, by its address. */
class DataRead extends Map<string, () => Reading | undefined> {}

/** The present values of the system data that the program has shown an interest in. */
export const systemValues = (run: Run): (Reading | undefined)[] =>
  [...run.stateOf(DataRead).values()].map((read) => read());

function addressOf({ id, nr = 0, index, subindex }: SystemDatum, run: Run): Address {
  if (index !== undefined && isText(index)) throw unsupported('FN 17 or FN 18 with a name as IDX');
  const optional = (operand?: Operand): number | undefined =>
    operand === undefined ? undefined : run.number(operand);
  return {
    id: run.number(id),
    nr: run.number(nr),
    index: optional(index),
    subindex: optional(subindex),
  };
}

const nameOf = ({ id, nr, index }: Address): string =>
  `ID${id} NR${nr}${index === undefined ? '' : ` IDX${index}`}`;

/** FN 18 */
export function readSystemDatum({ target, datum }: BlockOf<'system-read'>, run: Run): void {
  run.budget.spendRepeat();
  const address = addressOf(datum, run);
  const name = nameOf(address);
  const group = GROUPS[address.id];
  const value = target.bank === 'QS' ? undefined : group?.read(run, address);
  if (!group || value === undefined) throw unsupported(`FN 18 with ${name}`);
  if (group.since) run.needs(group.since, `FN 18 with ID${address.id}`);
  if (value === 'lost') throw new UnknownState();
  if (value === 'on-machine') throw onlyOnMachine(`${group.subject} (FN 18 ${name})`);
  if (group.drifts) run.parameters.readOutside();
  else run.stateOf(DataRead).set(name, () => group.read(run, address));
  run.parameters.set(target, value);
}

/** FN 17 */
export function writeSystemDatum({ datum, value }: BlockOf<'system-write'>, run: Run): void {
  const address = addressOf(datum, run);
  const write = WRITERS[`${address.id} ${address.nr}`] ?? WRITERS[address.id];
  if (!write?.(run.number(value), address, run)) throw unsupported(`FN 17 with ${nameOf(address)}`);
}
