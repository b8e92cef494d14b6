import type { Batch } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { Card } from '../design/card';
import rows from '../design/rows.module.css';

interface Props {
  title: string;
  note?: string;
  skipped: Batch['skipped'];
}

export function SkippedFiles({ title, note, skipped }: Props): ReactNode {
  if (skipped.length === 0) return null;
  return (
    <Card title={title} note={note} flush>
      <ul className={rows.rows} aria-label={title}>
        {skipped.map(({ path, reason }, index) => (
          <li key={index}>
            <div>
              {path}
              <span className={rows.detail}>{reason}</span>
            </div>
          </li>
        ))}
      </ul>
    </Card>
  );
}
