import { ENGINE_VERSION, type StaleCause, isToolLabel } from '@proveout/contracts';
import type { Prisma } from '../generated/prisma/client';

/** The relations that tell a job's versions from the newest. */
export const WITH_VERSIONS = {
  machine: { select: { machine: { select: { latestVersion: true } } } },
  pins: {
    select: {
      itemId: true,
      version: true,
      pinned: {
        select: {
          name: true,
          item: {
            select: {
              kind: true,
              latestVersion: true,
              versions: { select: { version: true, changedTools: true } },
            },
          },
        },
      },
    },
  },
} as const;

export type VersionedJob = Omit<Prisma.JobGetPayload<{ include: typeof WITH_VERSIONS }>, 'options'>;

/** Why a verdict may no longer hold. The view `dated_jobs` has the same rule, for lists and sums. */
export function staleCausesOf(job: VersionedJob): StaleCause[] {
  if (job.status !== 'done') return [];
  return [...ofMachine(job), ...job.pins.flatMap((pin) => ofPin(pin, job)), ...ofEngine(job)];
}

function ofMachine({
  machine,
  machineId,
  machineName,
  machineVersion,
}: VersionedJob): StaleCause[] {
  const latest = machine?.machine.latestVersion;
  if (latest === undefined || latest === machineVersion) return [];
  const versions = { from: String(machineVersion), to: String(latest) };
  return [{ kind: 'machine', id: machineId, name: machineName ?? '', ...versions, tools: [] }];
}

function ofPin(pin: VersionedJob['pins'][number], { toolsAsked }: VersionedJob): StaleCause[] {
  const { name, item } = pin.pinned;
  const later = item.versions.filter(({ version }) => version > pin.version);
  const changed = toolsAsked.filter((key) => later.some((each) => each.changedTools.includes(key)));
  if (changed.length === 0) return [];
  // A tool has a key for its number and one for its name. One of them is enough to show.
  const labels = changed.filter(isToolLabel);
  const numbers = labels.filter((label) => label.startsWith('T'));
  return [
    {
      kind: item.kind === 'fixture' ? 'fixture' : 'tool-table',
      id: pin.itemId,
      name,
      from: String(pin.version),
      to: String(item.latestVersion),
      tools: numbers.length > 0 ? numbers : labels,
    },
  ];
}

function ofEngine({ engine }: VersionedJob): StaleCause[] {
  if (engine === ENGINE_VERSION) return [];
  return [
    { kind: 'engine', id: null, name: 'Proveout', from: engine, to: ENGINE_VERSION, tools: [] },
  ];
}
