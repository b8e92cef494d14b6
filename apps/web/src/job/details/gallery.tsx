import type { ReactNode } from 'react';
import { ZoomableFrame } from '../frame';
import { Jump } from '../jump';
import type { Review } from '../review';
import styles from './details.module.css';

export function Gallery({ review }: { review: Review }): ReactNode {
  const { job, report } = review;
  return (
    <div className={styles.gallery}>
      {report.frames.map((frame) => {
        const index = report.findings.findIndex((finding) => finding.frame === frame.name);
        return (
          <figure key={frame.name}>
            <ZoomableFrame jobId={job.id} {...frame} />
            <figcaption className={styles.footnote}>
              {index < 0 ? (
                frame.caption
              ) : (
                <Jump review={review} to={{ kind: 'finding', index }}>
                  {frame.caption}
                </Jump>
              )}
            </figcaption>
          </figure>
        );
      })}
    </div>
  );
}
