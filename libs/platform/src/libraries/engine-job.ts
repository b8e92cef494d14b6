import { posix } from 'node:path';
import { type JobOptions, type LibraryFile, meshesOfSetup } from '@proveout/contracts';
import type { Artifact, Job } from '../generated/prisma/client';
import { artifactKey } from '../objects/object-store';
import { type Equipment, type PinnedVersions, equip, libraryKey } from './equip';

/** A job's row with all that it runs with. */
export interface EquippedJob extends Job, PinnedVersions {
  artifacts: Artifact[];
}

/** The relations that make a job's row an `EquippedJob`. */
export const WITH_EQUIPMENT = {
  artifacts: true,
  machine: true,
  pins: { include: { pinned: true } },
} as const;

export interface EngineFile extends Omit<LibraryFile, 'path'> {
  name: string;
  objectKey: string;
}

/** A job as the engine is given it, by the worker and by a browser that replays it. */
export interface EngineJob extends Omit<Equipment, 'libraryFiles'> {
  main: string;
  files: EngineFile[];
  resolutionMm?: number;
  frames?: boolean;
  removal?: boolean;
}

/** Finds the file that a program would mean by a path. The engine's reader knows how. */
export type FileLookUp = (names: string[], path: string, from: string) => string | undefined;

/** Names files from the main program's folder, as the command line does, so that reports agree. */
export function engineJobOf(job: EquippedJob, lookUpFile: FileLookUp): EngineJob {
  const { tenantId, id: jobId } = job;
  const options = JSON.parse(job.options) as JobOptions;
  const nameOf = (path: string): string =>
    posix.relative(posix.dirname(`/${job.main}`), `/${path}`);
  const main = nameOf(job.main);

  const paths: string[] = [];
  const files = new Map<string, Omit<EngineFile, 'name'>>();
  for (const { uploadPath, sha256, sizeBytes } of job.artifacts) {
    if (uploadPath === null) continue;
    paths.push(uploadPath);
    const objectKey = artifactKey({ tenantId, jobId }, sha256);
    files.set(nameOf(uploadPath), { sha256, sizeBytes: Number(sizeBytes), objectKey });
  }
  const { libraryFiles, toolTable, ...equipment } = equip(options, job, job.main, paths);
  const uploaded = [...files.keys()];
  // A mesh goes by the name that the setup gives it, however the upload spells that.
  for (const name of meshesOfSetup(equipment.setup).filter((each) => !files.has(each))) {
    const file = files.get(lookUpFile(uploaded, name, main) ?? '');
    if (file) files.set(name, file);
  }
  for (const { path, sha256, sizeBytes } of libraryFiles) {
    files.set(path, { sha256, sizeBytes, objectKey: libraryKey(tenantId, sha256) });
  }
  return {
    ...equipment,
    main,
    toolTable: toolTable && nameOf(toolTable),
    files: [...files].map(([name, file]) => ({ name, ...file })),
    resolutionMm: options.resolution,
    frames: options.frames,
    removal: options.removal ?? true,
  };
}
