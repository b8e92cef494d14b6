import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { type ArtifactRow, type ObjectStore, artifactKey } from '@proveout/platform';
import type { UploadedFile } from '../uploads/spool';

/** Brings a job's file into a folder, as if it had just been uploaded. */
export async function fetchArtifact(
  objects: ObjectStore,
  artifact: ArtifactRow,
  folder: string,
): Promise<UploadedFile> {
  const { name, uploadPath, sha256, sizeBytes } = artifact;
  const localFile = join(folder, sha256);
  await pipeline(await objects.get(artifactKey(artifact, sha256)), createWriteStream(localFile));
  return { path: uploadPath ?? name, localFile, sha256, sizeBytes: Number(sizeBytes) };
}
