import type { Standing, Statistics } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { formatDuration } from '../format/quantities';
import { STANDINGS } from '../job-list/standings';
import styles from './overview.module.css';
import { jobsQuery } from './period';

export function StandingTiles({ statistics }: { statistics: Statistics }): ReactNode {
  const { programs, machiningTimeS } = statistics.total;
  const shown = (Object.keys(STANDINGS) as Standing[]).filter(
    (standing) => standing !== 'stale' || programs.stale > 0,
  );
  return (
    <ul className={styles.tiles} aria-label="Programs">
      {shown.map((standing) => {
        const { label, icon: Icon, tone, meaning } = STANDINGS[standing];
        const timeS = machiningTimeS[standing];
        return (
          <li key={standing} data-tone={programs[standing] > 0 ? tone : 'neutral'}>
            <Link to={`/jobs?${jobsQuery(statistics, { standing })}`}>
              <span className={styles.standing}>
                <Icon size={18} /> {label}
              </span>
              <strong>{programs[standing].toLocaleString('en')}</strong>
              <small>
                {standing === 'cleared' && timeS > 0 ? `${formatDuration(timeS)} of work` : meaning}
              </small>
            </Link>
          </li>
        );
      })}
    </ul>
  );
}
