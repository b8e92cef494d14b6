import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { JobTimes } from '../../calibration/job-times';
import { Tabs } from '../../design/tabs';
import { DesignDetail } from '../design/design-detail';
import { Downloads } from '../downloads';
import { hasRemoval, RemovalDetail } from '../removal/removal-detail';
import type { Review } from '../review';
import styles from './details.module.css';
import { FeedDetail } from './feed-detail';
import { Gallery } from './gallery';
import { MachinesDetail } from './machines/machines-detail';
import { PalletLines } from './pallet-lines';
import { TimeDetail } from './time-detail';
import { Tools } from './tools';

interface Detail {
  /** Its name in the address. */
  value: string;
  label: string;
  Panel: (props: { review: Review }) => ReactNode;
  applies?: (review: Review) => boolean;
}

const Files = ({ review }: { review: Review }): ReactNode => (
  <div className={styles.columns}>
    <Downloads job={review.job} />
  </div>
);

/** The first that applies is open at first. */
const DETAILS: readonly Detail[] = [
  {
    value: 'pallet',
    label: 'Pallet',
    Panel: PalletLines,
    applies: ({ report }) => !!report.pallet,
  },
  {
    value: 'design',
    label: 'Design',
    Panel: DesignDetail,
    applies: ({ report }) => !!report.design,
  },
  {
    value: 'time',
    label: 'Time',
    Panel: TimeDetail,
    applies: ({ report }) => report.time.totalS > 0,
  },
  {
    value: 'actual',
    label: 'Actual time',
    Panel: JobTimes,
    applies: ({ report }) => report.time.totalS > 0,
  },
  {
    value: 'feed',
    label: 'Feed',
    Panel: FeedDetail,
    applies: ({ report }) => report.time.feedS > 0,
  },
  { value: 'removal', label: 'Removal', Panel: RemovalDetail, applies: hasRemoval },
  {
    value: 'tools',
    label: 'Tools',
    Panel: Tools,
    applies: ({ report }) => report.tools.length > 0,
  },
  {
    value: 'frames',
    label: 'Frames',
    Panel: Gallery,
    applies: ({ report }) => report.frames.length > 0,
  },
  { value: 'machines', label: 'Machines', Panel: MachinesDetail },
  { value: 'files', label: 'Files', Panel: Files },
];

export function Details({ review }: { review: Review }): ReactNode {
  const [query, setQuery] = useSearchParams();
  const tabs = DETAILS.filter(({ applies }) => applies?.(review) ?? true);
  const { value, Panel } = tabs.find((tab) => tab.value === query.get('tab')) ?? tabs[0];
  const open = (tab: string): void =>
    setQuery({ ...Object.fromEntries(query), tab }, { replace: true, preventScrollReset: true });
  return (
    <section className={styles.details} aria-label="Details">
      <Tabs label="Details" tabs={tabs} value={value} onChange={open}>
        <Panel review={review} />
      </Tabs>
    </section>
  );
}
