import type { StaleKind } from '@proveout/contracts';
import { useQuery } from '@tanstack/react-query';
import { RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { liveQueries } from '../api/live';
import { Button } from '../design/button';
import { Card } from '../design/card';
import rows from '../design/rows.module.css';
import { formatCount } from '../format/quantities';
import { WHY_NOT, useCan } from '../session/use-can';
import styles from './stale.module.css';
import { useRecheck } from './use-recheck';

const KINDS: Record<StaleKind, string> = {
  machine: 'Machine',
  'tool-table': 'Tool table',
  fixture: 'Fixture',
  engine: 'Engine',
};

/** Of all time, whatever period the page shows. Absent while every verdict holds. */
export function StaleCard(): ReactNode {
  const staleness = useQuery(liveQueries.staleness()).data;
  const recheck = useRecheck();
  const canSubmit = useCan('submit');
  if (!staleness?.programs) return null;
  const { programs, causes } = staleness;
  const disabled = !canSubmit || recheck.isPending;
  const all = <Link to="/jobs?stale=true&standing=any">{formatCount(programs, 'program')}</Link>;
  return (
    <Card title="Stale verdicts" note={all} flush>
      <ul className={rows.rows}>
        {causes.map(({ kind, id, name, to, programs }) => (
          <li key={id}>
            <div>
              <strong>{name}</strong>
              <span className={rows.detail}>
                {KINDS[kind]}, now version {to} · {formatCount(programs, 'program')}
              </span>
            </div>
            {causes.length > 1 && (
              <Button
                variant="quiet"
                aria-label={`Run these again: ${name}`}
                disabled={disabled}
                onClick={() => recheck.mutate({ because: id ?? 'engine' })}
              >
                Run these again
              </Button>
            )}
          </li>
        ))}
      </ul>
      <div className={styles.foot}>
        <p>{canSubmit ? 'They are not cleared until they have run again.' : WHY_NOT.submit}</p>
        <Button
          variant="primary"
          icon={RotateCw}
          disabled={disabled}
          onClick={() => recheck.mutate({})}
        >
          Run all again
        </Button>
      </div>
    </Card>
  );
}
