import { createReadStream, statSync } from 'node:fs';
import { basename, dirname, join, posix, resolve } from 'node:path';
import { Refusal, type Setup, meshesOfSetup, setupSchema } from '@proveout/contracts';
import { FileSet } from '@proveout/klartext';
import { listTree } from '../verify/folder-files';
import { isInside, locateMesh, nameIn } from '../verify/job-paths';
import { readJsonFile, withFileRefusal } from '../verify/read-input';

/** The path on this machine for each name in the upload. */
export type NamedFiles = Map<string, string>;

/** What is sent. */
export interface Parcel {
  isBatch: boolean;
  files: NamedFiles;
  options: { main?: string; name?: string; setup?: Setup; tools?: string };
}

/** Only the service can look into an archive, and only a batch applies a setup that lies beside. */
const NEEDS_BATCH = /(\.zip|setup\.json)$/i;

/** A folder goes whole. A program goes with what it needs from its folder tree, as `verify` finds it. */
export async function packParcel(
  given: readonly string[],
  flags: { setup?: string; tools?: string },
): Promise<Parcel> {
  const paths = [...new Set(given.map((path) => resolve(path)))];
  const folders = paths.filter(isFolder);
  const named = paths.filter((path) => !folders.includes(path));
  const root = commonFolder([...folders, ...named.map((path) => dirname(path))]);
  const toolsPath = flags.tools && existingFile(resolve(flags.tools));

  const locals = folders.flatMap((folder) => [...treeOf(folder).values()]);
  for (const path of named) locals.push(...(await neededBy(path, toolsPath)));
  const own = locals.filter((path) => path !== toolsPath);
  if (own.length === 0) throw new Refusal(`There are no files to send in ${given.join(', ')}.`);
  const files: NamedFiles = new Map(own.map((path) => [nameIn(root, path), path]));
  const tools = toolsPath && nameIn(root, toolsPath);
  if (tools && toolsPath) files.set(tools, toolsPath);

  const mains = await fileSetOf(files).mains(named.map((path) => nameIn(root, path)));
  const isBatch =
    folders.length > 0 || mains.length > 1 || named.some((path) => NEEDS_BATCH.test(path));
  const main = isBatch ? undefined : (mains.at(0) ?? nameIn(root, named[0]));
  const setup = flags.setup
    ? addSetup(flags.setup, root, files, posix.dirname(main ?? ''))
    : undefined;
  const name = (isBatch && paths.length === 1 && basename(paths[0]).slice(0, 200)) || undefined;
  return { isBatch, files, options: { main, name, setup, tools } };
}

function isFolder(path: string): boolean {
  return withFileRefusal(`read ${path}`, () => statSync(path)).isDirectory();
}

function existingFile(path: string): string {
  if (isFolder(path)) throw new Refusal(`Cannot read ${path}: it is a folder.`);
  return path;
}

async function neededBy(path: string, toolsPath?: string): Promise<string[]> {
  const folder = dirname(path);
  const tree = treeOf(folder).set(basename(path), path);
  const tools = toolsPath && nameIn(folder, toolsPath);
  if (tools && toolsPath) tree.set(tools, toolsPath);
  const names = await fileSetOf(tree).neededBy(basename(path), tools);
  return names.map((name) => tree.get(name) as string);
}

/** The setup's meshes go beside the main program, under as much of their names as stays inside. */
function addSetup(path: string, root: string, files: NamedFiles, mainFolder: string): Setup {
  const setup = readJsonFile(path, setupSchema, 'The setup');
  for (const mesh of meshesOfSetup(setup)) {
    const spelt = posix.normalize(mesh.replaceAll('\\', '/'));
    const local = locateMesh(mesh, path, root);
    const name = posix.join(mainFolder, spelt.replace(/^([a-z]:|\/|\.\.\/)+/i, ''));
    const other = files.get(name) ?? local;
    if (other !== local) throw new Refusal(`${local} and ${other} would both be sent as ${name}.`);
    files.set(name, local);
  }
  return setup;
}

const treeOf = (folder: string): NamedFiles =>
  new Map(listTree(folder).map((name) => [name, join(folder, name)]));

const fileSetOf = (files: NamedFiles): FileSet =>
  new FileSet([...files.keys()], (name) => createReadStream(files.get(name) as string));

function commonFolder(folders: string[]): string {
  const holdsAll = (folder: string): boolean => folders.every((each) => isInside(folder, each));
  let common = folders[0];
  while (!holdsAll(common) && common !== dirname(common)) common = dirname(common);
  return common;
}
