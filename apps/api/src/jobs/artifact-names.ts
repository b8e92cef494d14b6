import type { Artifact } from '@proveout/contracts';
import type { ArtifactRow } from '@proveout/platform';

const RESULTS = [
  { names: /^stock\.stl$/, kind: 'mesh', mediaType: 'model/stl' },
  { names: /^(stock|deviation)\.glb$/, kind: 'mesh', mediaType: 'model/gltf-binary' },
  { names: /^removal\.json$/, kind: 'other', mediaType: 'application/octet-stream' },
  { names: /^frames\//, kind: 'frame', mediaType: 'image/png' },
] as const;

const MOVED_UPLOADS = 'uploads/';

/** An upload keeps its path unless a result could want it, as with a blank named stock.stl. */
export function nameOfUpload(path: string): string {
  const taken = path.startsWith(MOVED_UPLOADS) || RESULTS.some(({ names }) => names.test(path));
  return taken ? MOVED_UPLOADS + path : path;
}

/** An upload is never given a type that a browser would render or run. */
export function classify(row: ArtifactRow): { kind: Artifact['kind']; mediaType: string } {
  const mediaType = 'application/octet-stream';
  if (row.uploadPath !== null) return { kind: 'upload', mediaType };
  return RESULTS.find(({ names }) => names.test(row.name)) ?? { kind: 'other', mediaType };
}
