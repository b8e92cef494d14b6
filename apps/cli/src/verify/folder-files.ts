import { createHash } from 'node:crypto';
import { readdirSync, type Dirent } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { JobFiles } from '@proveout/verify';
import { locateMesh, nameIn } from './job-paths';
import { readInputFile } from './read-input';

/** A program may lie in a home folder: the search goes no deeper once it has seen so many entries. */
const MOST_ENTRIES = 50_000;

/** The main program's folder tree. Links are not followed, since they could lead out of it. */
export class FolderFiles implements JobFiles {
  private readonly root: string;
  private readonly includedPaths = new Map<string, string>();
  private tree?: string[];

  constructor(private readonly mainPath: string) {
    this.root = dirname(resolve(mainPath));
  }

  /** Adds a file that the user named, wherever it lies, and returns its name in the job. */
  include(path: string): string {
    const name = nameIn(this.root, path);
    this.includedPaths.set(name, path);
    return name;
  }

  /** Adds the files that a setup or a profile names, under the names that it gives them. */
  includeNamedBy(jsonPath: string, names: readonly (string | undefined)[]): void {
    for (const name of names.filter((name) => name !== undefined)) {
      this.includedPaths.set(name, locateMesh(name, jsonPath, this.root));
    }
  }

  /** What is then included in one is not in the other. */
  copy(): FolderFiles {
    const copy = new FolderFiles(this.mainPath);
    copy.tree = this.tree ??= listTree(this.root);
    for (const [name, path] of this.includedPaths) copy.includedPaths.set(name, path);
    return copy;
  }

  names(): readonly string[] {
    this.tree ??= listTree(this.root);
    return [...new Set([...this.includedPaths.keys(), ...this.tree])];
  }

  read(name: string): Uint8Array {
    return readInputFile(this.includedPaths.get(name) ?? join(this.root, name));
  }

  sha256(bytes: Uint8Array): string {
    return createHash('sha256').update(bytes).digest('hex');
  }
}

export function listTree(root: string): string[] {
  const names: string[] = [];
  const folders = [''];
  for (const folder of folders) {
    if (names.length + folders.length > MOST_ENTRIES) break;
    for (const entry of entriesOf(join(root, folder))) {
      if (entry.isFile()) names.push(folder + entry.name);
      else if (entry.isDirectory() && !entry.name.startsWith('.')) {
        folders.push(`${folder}${entry.name}/`);
      }
    }
  }
  return names;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // What a closed folder holds is reported as missing if a program asks for it.
    return [];
  }
}
