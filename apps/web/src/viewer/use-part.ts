import { useEffect, useState } from 'react';
import type { GlbPart, MeshPart, Scene } from './scene';

interface Reading {
  readonly part?: MeshPart;
  readonly fault?: string;
}

/** The part as a mesh. A .glb is read once, however often playback takes its place. */
export function usePart(given: Scene['part']): Reading {
  const glb = given && 'glb' in given ? given.glb : undefined;
  const [read, setRead] = useState<Reading & Partial<GlbPart>>({});
  const unread = glb === read.glb ? undefined : glb;
  useEffect(() => {
    if (!unread) return undefined;
    let isWanted = true;
    void import('./stage/read-glb')
      .then(async ({ readGlb }): Promise<Reading> => ({ part: await readGlb(unread) }))
      .catch((error: Error): Reading => ({ fault: `The part could not be read: ${error.message}` }))
      .then((reading) => isWanted && setRead({ ...reading, glb: unread }));
    return () => void (isWanted = false);
  }, [unread]);
  if (!given || 'mesh' in given) return { part: given };
  return unread ? {} : read;
}
