import {
  machineProfileSchema,
  parseJsonOrRefuse,
  parseOrRefuse,
  Refusal,
} from '@proveout/contracts';
import { readStl } from '@proveout/geometry';
import { lookUpFile } from '@proveout/klartext';
import { zipSync } from 'fflate';
import { saveFile } from '../api/save-file';
import { pickFiles } from '../design/pick-files';
import { type MachineDraft, type MeshBytes, profileOf, titleOf, uploadsOf } from './draft';

const bytesOf = async (file: File): Promise<MeshBytes> => new Uint8Array(await file.arrayBuffer());

export async function readMesh(file: File): Promise<MeshBytes> {
  const bytes = await bytesOf(file);
  const reading = readStl(bytes);
  if ('fault' in reading) throw new Refusal(`Cannot read the mesh ${file.name}: ${reading.fault}.`);
  return bytes;
}

/** A profile, with those of its meshes that are chosen along with it. Nothing, if cancelled. */
export async function pickProfile(): Promise<MachineDraft | undefined> {
  const files = await pickFiles('.json,.stl', true);
  if (files.length === 0) return undefined;
  const profiles = files.filter(({ name }) => !/\.stl$/i.test(name));
  if (profiles.length !== 1)
    throw new Refusal('Choose one JSON profile, with its STL files if it has any.');
  const [source] = profiles;
  // What the API answered may be imported as it is, with its id and version.
  const fields = parseJsonOrRefuse(
    machineProfileSchema.loose(),
    await bytesOf(source),
    source.name,
  );
  const profile = parseOrRefuse(machineProfileSchema, profileOf(fields), source.name);
  const meshes = new Map<string, MeshBytes>();
  for (const stl of profile.bodies?.flatMap((body) => body.stl ?? []) ?? []) {
    const found = lookUpFile(
      files.map(({ name }) => name),
      stl,
      '',
    );
    const file = files.find(({ name }) => name === found);
    if (file) meshes.set(stl, await readMesh(file));
  }
  return { profile: { name: source.name.replace(/\.json$/i, ''), ...profile }, meshes };
}

/** The JSON alone, or a zip where meshes go with it. */
export function downloadProfile(draft: MachineDraft): void {
  const stem = titleOf(draft.profile).replace(/[^\p{L}\p{N}]+/gu, '-');
  const json = new TextEncoder().encode(`${JSON.stringify(draft.profile, null, 2)}\n`);
  const meshes = uploadsOf(draft);
  if (meshes.size === 0) return saveFile(`${stem}.json`, json);
  const zip = zipSync({ [`${stem}.json`]: json, ...Object.fromEntries(meshes) });
  saveFile(`${stem}.zip`, zip as MeshBytes);
}
