import { ImageOff } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Empty } from '../../design/states';
import { Frame } from '../frame';
import type { Review } from '../review';
import styles from './stored-frames.module.css';

/** Stands in for the 3D view. A finding shows its frame, and a frame selects its finding. */
export function StoredFrames({ review }: { review: Review }): ReactNode {
  const { job, report, finding, select } = review;
  const [picked, pick] = useState(report.frames.at(-1));
  const shown = report.frames.find(({ name }) => name === finding?.frame) ?? picked;
  if (!shown) {
    return (
      <Empty icon={ImageOff} title="No picture" action={null}>
        This browser has no WebGL, and the job has no stored frames. Switch on graphics acceleration
        to see the part.
      </Empty>
    );
  }

  function show(frame: NonNullable<typeof shown>): void {
    const index = report.findings.findIndex((each) => each.frame === frame.name);
    if (index < 0) pick(frame);
    select(index < 0 ? { kind: 'none' } : { kind: 'finding', index });
  }
  return (
    <div className={styles.frames}>
      <p>Stored frames, because this browser has no WebGL.</p>
      <div className={styles.shown}>
        <Frame jobId={job.id} {...shown} />
      </div>
      <div className={styles.thumbnails}>
        {report.frames.map((frame) => (
          <button
            key={frame.name}
            type="button"
            title={frame.caption}
            aria-pressed={frame === shown}
            onClick={() => show(frame)}
          >
            <Frame jobId={job.id} {...frame} />
          </button>
        ))}
      </div>
    </div>
  );
}
