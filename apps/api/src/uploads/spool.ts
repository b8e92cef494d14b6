import { createHash, randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { PayloadTooLargeException } from '@nestjs/common';
import type { Config } from '@proveout/platform';

export interface UploadedFile {
  path: string;
  /** Where it lies on this machine, under a name that is not the user's. */
  localFile: string;
  sizeBytes: number;
  sha256: string;
}

/** An archive also lists folders and desktop litter, which are no files of the job. */
const ZIP_ENTRIES_PER_FILE = 10;

/** Writes files to a folder, counting the bytes that really arrive against the limits. */
export class Spool {
  readonly files: UploadedFile[] = [];
  private totalBytes = 0;
  private zipEntries = 0;

  constructor(
    private readonly folder: string,
    private readonly limits: Pick<Config, 'PROVEOUT_MAX_FILES' | 'PROVEOUT_MAX_UPLOAD_MB'>,
  ) {}

  /** Lists a file that is on disk already. */
  adopt(file: UploadedFile): void {
    this.enlist(file);
    this.charge(file.sizeBytes);
  }

  /** For an archive that is about to be walked. */
  countEntries(count: number): void {
    const limit = this.limits.PROVEOUT_MAX_FILES * ZIP_ENTRIES_PER_FILE;
    this.zipEntries += count;
    if (this.zipEntries > limit) {
      throw new PayloadTooLargeException(
        `An upload's archives may list at most ${limit} entries, folders included.`,
      );
    }
  }

  /** Refuses at once what is announced as too large. */
  checkRoomFor(bytes: number): void {
    const limitMb = this.limits.PROVEOUT_MAX_UPLOAD_MB;
    if (this.totalBytes + bytes > limitMb * 2 ** 20) {
      throw new PayloadTooLargeException(
        `An upload's files may take at most ${limitMb} MB together, as sent and as unpacked.`,
      );
    }
  }

  async write(path: string, content: Readable): Promise<void> {
    const file = { path, localFile: join(this.folder, randomUUID()), sizeBytes: 0, sha256: '' };
    this.enlist(file);
    const hash = createHash('sha256');
    const charge = (bytes: number): void => this.charge(bytes);
    async function* measured(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
      for await (const chunk of chunks) {
        charge(chunk.length);
        file.sizeBytes += chunk.length;
        hash.update(chunk);
        yield chunk;
      }
    }
    await pipeline(content, measured, createWriteStream(file.localFile));
    file.sha256 = hash.digest('hex');
  }

  private enlist(file: UploadedFile): void {
    const limit = this.limits.PROVEOUT_MAX_FILES;
    if (this.files.push(file) > limit) {
      throw new PayloadTooLargeException(`An upload may have at most ${limit} files.`);
    }
  }

  private charge(bytes: number): void {
    this.checkRoomFor(bytes);
    this.totalBytes += bytes;
  }
}
