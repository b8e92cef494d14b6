import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Response } from 'express';

export interface Download {
  name: string;
  /** Not known for a file that is made as it is sent. */
  sizeBytes?: number | bigint;
  content: Readable;
  mediaType?: string;
}

/** Sends a file so that a browser saves it, and never runs it. */
export async function sendDownload(response: Response, file: Download): Promise<void> {
  response.attachment(file.name).set({
    'Content-Type': file.mediaType ?? 'application/octet-stream',
    ...(file.sizeBytes !== undefined && { 'Content-Length': String(file.sizeBytes) }),
    'Content-Security-Policy': "default-src 'none'; sandbox",
  });
  await pipeline(file.content, response).catch((error: NodeJS.ErrnoException) => {
    // A client may hang up when it likes.
    if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  });
}
