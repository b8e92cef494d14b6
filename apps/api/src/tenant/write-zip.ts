import type { Readable, Writable } from 'node:stream';
import { finished } from 'node:stream/promises';

export interface ZipEntry {
  name: string;
  content: Readable;
}

/** Opens one entry at a time, as `target` takes them. If one fails, the zip is left without its end. */
export async function writeZip(entries: AsyncIterable<ZipEntry>, target: Writable): Promise<void> {
  const { default: ZipStream } = await import('zip-stream');
  const zip = new ZipStream();
  const hangUp = new AbortController();
  const { signal } = hangUp;
  finished(target).catch(() => hangUp.abort());
  zip.on('error', (error: Error) => target.destroy(error));
  // It is one of readable-stream's, whose types do not admit Node's own.
  const output = zip as unknown as Readable;
  output.pipe(target);
  try {
    for await (const { name, content } of entries) {
      await new Promise<void>((resolve, reject) => {
        signal.throwIfAborted();
        signal.onabort = () => reject(new Error('The client hung up.'));
        finished(content).catch(reject);
        zip.entry(content, { name, store: name.endsWith('.png') }, (error) =>
          error ? reject(error) : resolve(),
        );
      }).finally(() => content.destroy());
    }
    zip.finalize();
  } catch (error) {
    output.unpipe(target);
    // A client may hang up when it likes.
    if (signal.aborted) return;
    target.destroy();
    throw error;
  }
}
