import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { Refusal } from '@proveout/contracts';
import { withFileRefusal } from './read-input';

export function isInside(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
}

/** A file's name in the job of a folder. One from elsewhere goes by its last part. */
export const nameIn = (folder: string, path: string): string =>
  isInside(folder, path) ? relative(folder, path).replaceAll(sep, '/') : basename(path);

/**
 * Where a mesh lies that a setup or a machine profile names. These are passed from shop to shop, so
 * they may name only what is in their own folder tree or the job's, however the path is spelt.
 */
export function locateMesh(name: string, jsonPath: string, jobFolder: string): string {
  const outside = new Refusal(
    `${jsonPath} names the mesh ${name}, which is outside its own folder and the program's. Copy the mesh into one of them.`,
  );
  const folders = [resolve(dirname(jsonPath)), jobFolder];
  const path = resolve(folders[0], name.replaceAll('\\', '/'));
  // First by the name alone, so that the answer does not tell which files exist elsewhere.
  if (!folders.some((folder) => isInside(folder, path))) throw outside;
  const realPath = realPathOf(path);
  if (!folders.some((folder) => isInside(realPathOf(folder), realPath))) throw outside;
  if (!statSync(realPath).isFile()) throw new Refusal(`Cannot read ${path}: it is no plain file.`);
  return path;
}

const realPathOf = (path: string): string =>
  withFileRefusal(`read ${path}`, () => realpathSync(path));
