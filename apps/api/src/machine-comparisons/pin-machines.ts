import {
  type JobOptions,
  MOST_COMPARED_MACHINES,
  type MachineChoice,
  Refusal,
} from '@proveout/contracts';
import { resolveMachine } from '@proveout/machine';
import type { JobRow, Transaction } from '@proveout/platform';
import { isId } from '../http/parameters';
import { readVersion } from '../libraries/library';
import { MACHINES } from '../machines/machines';

/** Fixes each machine's version, and gives the job's own machine the job's datum. */
export async function pinMachines(
  tx: Transaction,
  job: JobRow,
  named: readonly MachineChoice[] | undefined,
): Promise<MachineChoice[]> {
  const { tenantId } = job;
  const options = JSON.parse(job.options) as JobOptions;
  const pinned: MachineChoice[] = [];
  for (const { datum, ...choice } of named ?? (await wholeLibrary(tx, tenantId))) {
    const { machine, version } = await pin(tx, tenantId, choice);
    const isOwn = machine === (job.machineId ?? options.machine);
    pinned.push({ machine, version, datum: datum ?? (isOwn ? options.setup?.datum : undefined) });
  }
  return pinned;
}

async function pin(
  tx: Transaction,
  tenantId: string,
  { machine, version }: MachineChoice,
): Promise<MachineChoice> {
  if (isId(machine)) {
    const found = await readVersion(tx, MACHINES, { tenantId, id: machine, version });
    return { machine: found.id, version: found.version };
  }
  // Refuses a name that no built-in machine has.
  resolveMachine(machine);
  if (version !== undefined) throw new Refusal(`${machine} is built in, and has no versions.`);
  return { machine };
}

async function wholeLibrary(tx: Transaction, tenantId: string): Promise<MachineChoice[]> {
  const machines = await tx.machine.findMany({
    where: { tenantId, archivedAt: null },
    orderBy: { id: 'asc' },
    take: MOST_COMPARED_MACHINES + 1,
  });
  if (machines.length === 0) {
    throw new Refusal('The library has no machines. Add one, or name built-in ones in `machines`.');
  }
  if (machines.length > MOST_COMPARED_MACHINES) {
    throw new Refusal(
      `The library has more than ${MOST_COMPARED_MACHINES} machines. Name at most that many in \`machines\`.`,
    );
  }
  return machines.map(({ id }) => ({ machine: id }));
}
