import { useSyncExternalStore } from 'react';
import type { Player, Playhead } from './types';

const NEVER_CHANGES = () => () => undefined;

/** Renders again only when what `pick` returns changes: a plain value, or a field as it is. */
export function usePlayhead<Picked>(
  player: Player | undefined,
  pick: (playhead: Playhead) => Picked,
): Picked | undefined {
  return useSyncExternalStore(
    player?.subscribe ?? NEVER_CHANGES,
    () => player && pick(player.now()),
  );
}
