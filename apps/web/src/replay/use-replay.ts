import { useEffect, useState } from 'react';
import type { Job } from '@proveout/contracts';
import type { Replay } from './types';

const STARTING: Replay = { status: 'loading', share: 0 };
const NOT_JUDGED: Replay = {
  status: 'unavailable',
  reason: 'Only a job that is done can be played.',
};

/** Runs a finished job again in a Web Worker, for as long as the component is mounted. */
export function useReplay({ id, status }: Pick<Job, 'id' | 'status'>): Replay {
  const [latest, setLatest] = useState<{ id: string; replay: Replay }>();
  const isDone = status === 'done';

  useEffect(() => {
    if (!isDone) return;
    const leaving = new AbortController();
    let isLoading = true;
    const tell = (replay: Replay): void => {
      // Progress comes by a channel of its own, and may be overtaken by the result.
      if (isLoading && !leaving.signal.aborted) setLatest({ id, replay });
      isLoading &&= replay.status === 'loading';
    };
    import('./open-replay')
      .then(({ openReplay }) =>
        openReplay(id, leaving.signal, (share) => tell({ status: 'loading', share })),
      )
      .then((player) => tell({ status: 'ready', player }))
      .catch((error: Error) => tell({ status: 'unavailable', reason: error.message }));
    return () => {
      leaving.abort();
      setLatest(undefined);
    };
  }, [id, isDone]);

  if (!isDone) return NOT_JUDGED;
  return latest?.id === id ? latest.replay : STARTING;
}
