import { Pause, Play, SkipBack, SkipForward, StepBack, StepForward } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../design/button';
import { type Player, usePlayhead } from '../../replay';
import type { Review } from '../review';
import { useShortcuts } from '../shortcuts';
import { Readout } from './readout';
import { ShortcutHelp } from './shortcut-help';
import { Timeline } from './timeline';
import styles from './transport.module.css';

const SPEEDS = [0.25, 1, 2, 5, 10, 25, 100, 500];

export function Transport({ review }: { review: Review }): ReactNode {
  const { replay } = review;
  if (replay.status === 'ready') return <Controls review={review} player={replay.player} />;
  return (
    <div className={styles.waiting}>
      {replay.status === 'loading' ? (
        <label>
          Preparing the replay…
          <progress value={replay.share} />
        </label>
      ) : (
        <p>No replay. {replay.reason}</p>
      )}
      <ShortcutHelp />
    </div>
  );
}

function Controls({ review, player }: { review: Review; player: Player }): ReactNode {
  const isPlaying = usePlayhead(player, (playhead) => playhead.isPlaying);
  const speed = usePlayhead(player, (playhead) => playhead.speed) ?? 1;
  const following = (act: () => void) => () => {
    act();
    review.select({ kind: 'run' });
  };
  const play = following(isPlaying ? player.pause : player.play);
  const nextBlock = following(() => player.stepBlock(1));
  const previousBlock = following(() => player.stepBlock(-1));
  const toStart = following(() => player.seekMoment({ step: 0, share: 0 }));
  const toEnd = following(() =>
    player.seekMoment({ step: player.recording.steps.count - 1, share: 1 }),
  );
  useShortcuts({
    play,
    nextBlock,
    previousBlock,
    faster: () => player.setSpeed(SPEEDS.find((each) => each > speed) ?? speed),
    slower: () => player.setSpeed(SPEEDS.findLast((each) => each < speed) ?? speed),
  });
  return (
    <div className={styles.transport}>
      <Timeline review={review} player={player} />
      <div className={styles.buttons}>
        <IconButton icon={SkipBack} label="To the start" onClick={toStart} />
        <IconButton icon={StepBack} label="Previous block" onClick={previousBlock} />
        <span className={styles.play}>
          <IconButton
            icon={isPlaying ? Pause : Play}
            label={isPlaying ? 'Pause' : 'Play'}
            onClick={play}
          />
        </span>
        <IconButton icon={StepForward} label="Next block" onClick={nextBlock} />
        <IconButton icon={SkipForward} label="To the end" onClick={toEnd} />
        <select
          aria-label="Speed"
          value={speed}
          onChange={({ target }) => player.setSpeed(Number(target.value))}
        >
          {[...new Set([...SPEEDS, speed])]
            .sort((a, b) => a - b)
            .map((each) => (
              <option key={each} value={each}>
                {each}×
              </option>
            ))}
        </select>
      </div>
      <Readout player={player} />
      <ShortcutHelp />
      {player.caveat && <p className={styles.caveat}>{player.caveat}</p>}
    </div>
  );
}
