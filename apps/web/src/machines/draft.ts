import type { MachineProfile } from '@proveout/contracts';

export type MeshBytes = Uint8Array<ArrayBuffer>;

/** The form edits the profile itself, so a field that nobody touches is saved as it came. */
export interface MachineDraft {
  profile: MachineProfile;
  /** By the names that bodies give as `stl`. */
  meshes: ReadonlyMap<string, MeshBytes>;
}

export function profileOf(reply: Record<string, unknown>): MachineProfile {
  const { id, version, archivedAt, files, ...profile } = reply;
  return profile;
}

export const titleOf = ({ name }: { name?: string }): string => name || 'Unnamed machine';

/** A change to `undefined` takes the field out. */
export function patch<Fields extends object>(
  fields: Fields | undefined,
  changes: Partial<Fields>,
): Fields {
  const entries = Object.entries({ ...fields, ...changes });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Fields;
}

/** For a group that should go with its last field. */
export const unlessEmpty = <Fields extends object>(fields: Fields): Fields | undefined =>
  Object.keys(fields).length > 0 ? fields : undefined;

/** The meshes in use, under paths that may be uploaded. The service matches a path by its end. */
export function uploadsOf({ profile, meshes }: MachineDraft): MachineDraft['meshes'] {
  const used = [...meshes].filter(([name]) => profile.bodies?.some(({ stl }) => stl === name));
  const isPlain = (part: string): boolean => !/^\.{0,2}$|:/.test(part);
  return new Map(
    used.map(([name, bytes]) => [name.split(/[\\/]/).filter(isPlain).join('/'), bytes]),
  );
}

/** "table.stl", then "table 2.stl". */
export function freeName(wanted: string, taken: readonly (string | undefined)[]): string {
  let name = wanted;
  for (let count = 2; taken.some((each) => each?.toLowerCase() === name.toLowerCase()); count++) {
    name = wanted.replace(/(\.stl)?$/i, ` ${count}$1`);
  }
  return name;
}
