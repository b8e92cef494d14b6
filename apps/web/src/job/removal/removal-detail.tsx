import { REMOVAL_FILE, type Removal } from '@proveout/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { artifactPath } from '../../api/jobs';
import { requestJson } from '../../api/request';
import { Loaded } from '../../design/states';
import styles from '../details/details.module.css';
import type { Review } from '../review';
import { AirByBlock, AirByTool } from './air-time';
import { PowerCard, RateCard } from './load-charts';

export const hasRemoval = ({ job, report }: Review): boolean =>
  report.time.feedS > 0 &&
  job.artifacts.some(({ name, kind }) => name === REMOVAL_FILE && kind !== 'upload');

export function RemovalDetail({ review }: { review: Review }): ReactNode {
  const { id } = review.job;
  const query = useQuery({
    queryKey: ['jobs', 'removal', id],
    queryFn: () => requestJson<Removal>(artifactPath(id, REMOVAL_FILE)),
    staleTime: Infinity,
  });
  return (
    <Loaded query={query} subject="the removal rates">
      {(removal) => (
        <>
          {!removal.isCertain && (
            <p className={styles.footnote}>
              Some cuts could not be simulated. They are left out here, and later cuts may show more
              than they would remove.
            </p>
          )}
          <RateCard {...{ review, removal }} />
          <PowerCard {...{ review, removal }} />
          {removal.feedS > 0 && (
            <div className={styles.columns}>
              <AirByTool removal={removal} />
              <AirByBlock {...{ review, removal }} />
            </div>
          )}
        </>
      )}
    </Loaded>
  );
}
