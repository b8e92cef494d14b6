import {
  type JobOptions,
  type LibraryChoice,
  type MachineProfile,
  Refusal,
  asChoice,
} from '@proveout/contracts';
import { resolveMachine } from '@proveout/machine';
import {
  type JobRow,
  type PinnedVersions,
  type Database,
  type Transaction,
  storableText,
} from '@proveout/platform';
import { isId } from '../http/parameters';
import { FIXTURES } from '../libraries/fixtures';
import { type VersionRef, readVersion } from '../libraries/library';
import type { LibraryKind, Version } from '../libraries/library-kind';
import { TOOL_TABLES } from '../libraries/tool-tables';
import { MACHINES } from '../machines/machines';

export type LibraryOptions = Pick<
  JobOptions,
  'machine' | 'machineVersion' | 'toolTable' | 'fixtures'
>;

export interface Pinning {
  /** As they were given, each with its version filled in. */
  options: LibraryOptions;
  columns: Partial<Pick<JobRow, 'machineId' | 'machineVersion' | 'machineName'>>;
  items: { itemId: string; version: number }[];
  versions: PinnedVersions;
}

/** Fixes what the options' ids and names mean now, for jobs to keep. */
export async function pinVersions(
  database: Database,
  tenantId: string,
  given: LibraryOptions,
): Promise<Pinning> {
  const items = new Map<string, Version>();
  async function pin(kind: LibraryKind, named: string | LibraryChoice): Promise<LibraryChoice> {
    const choice = asChoice(named);
    const found = await database.withTenant(tenantId, (tx) =>
      readForJob(tx, kind, { tenantId, ...choice }),
    );
    if ((items.get(found.id) ?? found).version !== found.version) {
      throw new Refusal(`A job cannot use two versions of ${kind.thing} ${found.id}.`);
    }
    items.set(found.id, found);
    return { ...choice, version: found.version };
  }

  const toolTable = given.toolTable ? await pin(TOOL_TABLES, given.toolTable) : undefined;
  const fixtures: LibraryChoice[] = [];
  for (const fixture of given.fixtures ?? []) fixtures.push(await pin(FIXTURES, fixture));
  const machine =
    (given.machine ?? given.machineVersion)
      ? await database.withTenant(tenantId, (tx) => storedMachine(tx, tenantId, given))
      : undefined;
  const profile = machine ? (JSON.parse(machine.document) as MachineProfile) : given.machine;
  const pinned = [...items.values()].map(({ id, ...version }) => ({ itemId: id, ...version }));
  return {
    options: {
      machine: given.machine,
      machineVersion: machine?.version,
      toolTable,
      fixtures: given.fixtures && fixtures,
    },
    columns: {
      machineId: machine?.id,
      machineVersion: machine?.version,
      machineName: profile && storableText(resolveMachine(profile).name),
    },
    items: pinned.map(({ itemId, version }) => ({ itemId, version })),
    versions: {
      machine: machine ? { profile: machine.document, files: machine.files } : null,
      pins: pinned.map((version) => ({ pinned: version })),
    },
  };
}

/** A version that is named stays usable, so that an old job can be run again as it was. */
async function readForJob(tx: Transaction, kind: LibraryKind, ref: VersionRef): Promise<Version> {
  const found = await readVersion(tx, kind, ref);
  if (!found.archivedAt || ref.version !== undefined) return found;
  throw new Refusal(`The ${kind.thing} ${ref.id} is archived. Restore it, or choose another.`);
}

async function storedMachine(
  tx: Transaction,
  tenantId: string,
  { machine = '', machineVersion }: LibraryOptions,
): Promise<Version | undefined> {
  if (isId(machine)) {
    return readForJob(tx, MACHINES, { tenantId, id: machine, version: machineVersion });
  }
  if (machineVersion === undefined) return undefined;
  throw new Refusal("The option `machineVersion` needs a machine's id as `machine`.");
}
