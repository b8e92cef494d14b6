import { FileSet } from '@proveout/klartext';

const CHUNK_BYTES = 2 ** 20;

async function* chunksOf(file = new Blob()): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < file.size; at += CHUNK_BYTES) {
    yield new Uint8Array(await file.slice(at, at + CHUNK_BYTES).arrayBuffer());
  }
}

export const fileSetOf = (files: ReadonlyMap<string, Blob>): FileSet =>
  new FileSet([...files.keys()], (path) => chunksOf(files.get(path)));
