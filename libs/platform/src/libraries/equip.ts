import {
  type Fixture,
  type JobOptions,
  type LibraryFile,
  type MachineProfile,
  type Setup,
  type ToolTable,
  asChoice,
  mergeTools,
  meshesOfSetup,
  parseOrRefuse,
  setupSchema,
} from '@proveout/contracts';

/** The rows of the versions that a job has pinned. */
export interface PinnedVersions {
  machine: { profile: string; files: unknown } | null;
  pins: readonly { pinned: { itemId: string; document: string; files: unknown } }[];
}

/** What a job runs with, in the terms of the command line. */
export interface Equipment {
  setup?: Setup;
  machine?: MachineProfile | string;
  toolTable?: string;
  /** Their paths are from the main program's folder. */
  libraryFiles: LibraryFile[];
}

/** By content, so that versions and jobs share a mesh. */
export const libraryKey = (tenantId: string, sha256: string): string =>
  `${tenantId}/library/${sha256}`;

/** Puts a job's own options over its pinned versions, and refuses them if they do not fit. */
export function equip(
  options: JobOptions,
  { machine, pins }: PinnedVersions,
  main: string,
  uploadPaths: readonly string[],
): Equipment {
  const files = new LentFiles([...uploadPaths, ...meshesOfSetup(options.setup)]);
  const pinned = <Document>(id: string): [Document, unknown] => {
    const row = pins.find((pin) => pin.pinned.itemId === id)?.pinned;
    if (!row) throw new Error(`The job has no pin for ${id}.`);
    return [JSON.parse(row.document) as Document, row.files];
  };

  let { setup, tools: toolTable } = options;
  if (options.toolTable) {
    const [{ table, tools }, stored] = pinned<ToolTable>(asChoice(options.toolTable).id);
    toolTable ??= table && main.replace(/[^/]*$/, '') + files.lend(table, stored);
    if (tools.length > 0) setup = { ...setup, tools: mergeTools(setup?.tools ?? [], tools) };
  }
  for (const { id, offset } of options.fixtures?.map(asChoice) ?? []) {
    const [fixture, stored] = pinned<Fixture>(id);
    const parts = fixture.parts.map(({ name, box, stl }) => ({
      name: name ? `${fixture.name}: ${name}` : fixture.name,
      ...(stl ? { stl: files.lend(stl, stored) } : { box }),
      ...(offset && { offset }),
    }));
    setup = { ...setup, fixtures: [...(setup?.fixtures ?? []), ...parts] };
  }
  const profile = machine && (JSON.parse(machine.profile) as MachineProfile);
  for (const body of profile?.bodies ?? []) {
    if (body.stl) body.stl = files.lend(body.stl, machine?.files);
  }
  return {
    // The schema also puts the keys in the order in which the command line reads them.
    setup: setup && parseOrRefuse(setupSchema, setup, "The setup, with the library's tools,"),
    machine: profile ?? options.machine,
    toolTable,
    libraryFiles: [...files.lent.values()],
  };
}

/** Gives each library file a name that no other file of the job can be taken for. */
class LentFiles {
  readonly lent = new Map<string, LibraryFile>();
  private readonly taken: Set<string>;

  constructor(ownPaths: readonly string[]) {
    this.taken = new Set(ownPaths.map(foldedName));
  }

  /** A name that the version has no file for is left to the job's own files. */
  lend(name: string, stored: unknown): string {
    const file = (stored as LibraryFile[]).find(({ path }) => path === name);
    if (!file) return name;
    if (this.lent.get(name)?.sha256 === file.sha256) return name;
    const isFree = !this.taken.has(foldedName(name));
    const path = isFree ? name : `${file.sha256.slice(0, 12)}-${fileName(name)}`;
    this.taken.add(foldedName(path));
    this.lent.set(path, { ...file, path });
    return path;
  }
}

const fileName = (path: string): string => path.split(/[\\/:]/).at(-1) ?? path;

const foldedName = (path: string): string => fileName(path).normalize().toUpperCase();
