import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { usePlayhead } from '../../replay';
import { type FacePick, Viewer } from '../../viewer';
import { colourMapQuery, isAgainstDesign } from '../design/colour-map';
import { Jump } from '../jump';
import type { Review } from '../review';
import { placeOf, toolLabel } from '../wording';
import styles from './bench.module.css';
import { StoredFrames } from './stored-frames';
import { storedPartQuery } from './stored-part';
import { useScene } from './use-scene';

export function ViewPane({ review }: { review: Review }): ReactNode {
  const { job, player, selection, finding, select } = review;
  const stored = useQuery(storedPartQuery(job));
  const showsMap = isAgainstDesign(finding);
  const map = useQuery({ ...colourMapQuery(job), ...(!showsMap && { enabled: false }) });
  const replayed = useScene(review, stored.data);
  // These are faults of the finished part, which the tool and its path would only hide.
  const scene = showsMap ? { part: map.data ?? stored.data, contact: replayed.contact } : replayed;
  const stockFault = usePlayhead(player, (playhead) => playhead.stockFault);
  const pick = useMutation({
    async mutationFn({ point }: FacePick) {
      if (!player) throw new Error('The block that cut a face is known only with the replay.');
      player.pause();
      const cut = await player.blockAt(point);
      if (!cut) throw new Error('No block cut this face: it is the blank’s own.');
      select({ kind: 'face', cut });
    },
    onMutate: () => selection,
  });

  function notice(): ReactNode {
    if (pick.isPending) return 'Looking for the block that cut this face…';
    if (pick.error && pick.context === selection) return pick.error.message;
    if (showsMap && map.data) return 'Red: gouge. Blue: excess.';
    if (selection.kind !== 'face') return stockFault ?? stored.error?.message;
    const { cut } = selection;
    return (
      <>
        Cut by {toolLabel(cut.mount.tool)} in{' '}
        <Jump
          review={review}
          to={{ kind: 'run', timeS: player?.recording.steps.startS[cut.moment.step + 1] }}
        >
          {placeOf(cut)}
        </Jump>
      </>
    );
  }

  return (
    <>
      <Viewer
        className={styles.viewer}
        label={
          finding
            ? `${showsMap ? 'The finished part and the place of' : 'The part and the tool at'} ${placeOf(finding)}`
            : `The part that ${job.main} cuts`
        }
        scene={scene}
        focus={scene.contact && { point: scene.contact.point }}
        onPick={pick.mutate}
        fallback={<StoredFrames review={review} />}
      />
      <p className={styles.notice} role="status">
        {notice()}
      </p>
    </>
  );
}
