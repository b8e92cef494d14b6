import { posix } from 'node:path';
import { crc32 } from 'node:zlib';
import { Readable } from 'node:stream';
import { HttpException } from '@nestjs/common';
import { type Entry, openPromise, type ZipFile } from 'yauzl';
import { Refusal } from '@proveout/contracts';
import type { Spool, UploadedFile } from './spool';
import { isDesktopLitter, uploadPath } from './upload-path';

const UNIX_TYPE_MASK = 0o170000;
const UNIX_LINK = 0o120000;

/** Unpacks an archive where it stands in the upload. */
export async function unzip(archive: UploadedFile, spool: Spool): Promise<void> {
  let zip: ZipFile | undefined;
  try {
    zip = await openPromise(archive.localFile);
    spool.countEntries(zip.entryCount);
    for await (const entry of zip.eachEntry()) {
      if (entry.fileName.endsWith('/') || isDesktopLitter(entry.fileName)) continue;
      if (entry.isEncrypted()) throw new Error(`${entry.fileName} is encrypted`);
      if (isLink(entry)) throw new Error(`${entry.fileName} is a link, not a file`);
      const path = uploadPath(`${posix.dirname(archive.path)}/${entry.fileName}`);
      spool.checkRoomFor(entry.uncompressedSize);
      await spool.write(
        path,
        Readable.from(checked(entry, await zip.openReadStreamPromise(entry))),
      );
    }
  } catch (error) {
    const explained = error instanceof Refusal || error instanceof HttpException;
    if (explained || !(error instanceof Error) || 'syscall' in error) throw error;
    throw new Refusal(`${archive.path} cannot be unpacked: ${error.message}`);
  } finally {
    zip?.close();
  }
}

function isLink(entry: Entry): boolean {
  return ((entry.externalFileAttributes >>> 16) & UNIX_TYPE_MASK) === UNIX_LINK;
}

/** yauzl leaves the checksum to its caller, and one changed digit makes another program. */
async function* checked(entry: Entry, chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let sum = 0;
  for await (const chunk of chunks) {
    sum = crc32(chunk, sum);
    yield chunk;
  }
  if (sum !== entry.crc32) throw new Error(`${entry.fileName} is damaged`);
}
