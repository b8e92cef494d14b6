import type { SetupTool } from '@proveout/contracts';
import { type ReactNode, useState } from 'react';
import { SegmentedControl } from '../../design/segmented-control';
import { useUnits } from '../../format/use-units';
import { ToolPreview } from '../../viewer';
import { asSent } from '../flaws';
import { describeTool } from './shapes';
import { type Silhouette, silhouetteOf } from './silhouette';
import styles from './tool.module.css';

const VIEWS = [
  { value: 'drawing', label: 'Drawing' },
  { value: '3d', label: '3D' },
] as const;

export function ToolPicture({ tool }: { tool: SetupTool }): ReactNode {
  const [view, setView] = useState<'drawing' | '3d'>('drawing');
  const silhouette = silhouetteOf(tool);
  const description = describeTool(tool, useUnits());
  return (
    <div className={styles.picture}>
      {view === '3d' ? (
        <ToolPreview tool={asSent(tool)} className={styles.sheet} />
      ) : (
        <figure className={`${styles.sheet} ${styles.paper}`}>
          {silhouette && <Drawing {...silhouette} />}
          <figcaption>
            {silhouette ? description : 'The tool is drawn here once its sizes fit together.'}
          </figcaption>
        </figure>
      )}
      <SegmentedControl label="Picture" hideLabel options={VIEWS} value={view} onChange={setView} />
    </div>
  );
}

/** For a row of a list, whose text says the same. */
export function ToolIcon({ tool }: { tool: SetupTool }): ReactNode {
  const silhouette = silhouetteOf(tool);
  return <span className={styles.icon}>{silhouette ? <Drawing {...silhouette} /> : '?'}</span>;
}

function Drawing({ polygons, radiusMm, heightMm }: Silhouette): ReactNode {
  return (
    <svg
      className={styles.drawing}
      viewBox={`${-radiusMm} ${-heightMm} ${2 * radiusMm} ${heightMm}`}
      aria-hidden
    >
      {Object.entries(polygons).map(([part, points]) => (
        <polygon key={part} data-part={part} points={points} />
      ))}
      <line y2={-heightMm} />
    </svg>
  );
}
