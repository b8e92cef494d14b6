import type { DesignRegion } from '@proveout/contracts';
import { boxSize, length } from '@proveout/geometry';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import { Card } from '../../design/card';
import { Alert } from '../../design/states';
import { useUnits } from '../../format/use-units';
import { type Focus, Viewer } from '../../viewer';
import { Frame } from '../frame';
import page from '../job-page.module.css';
import type { Review } from '../review';
import { BandLegend } from './band-legend';
import { colourMapQuery } from './colour-map';
import styles from './design.module.css';
import { Regions } from './regions';

const NEAREST_VIEW_MM = 10;

const focusOn = ({ position, bounds }: DesignRegion): Focus => ({
  point: position,
  radiusMm: Math.max(NEAREST_VIEW_MM, length(boxSize(bounds)) / 2),
});

export function DesignDetail({ review }: { review: Review }): ReactNode {
  const { job, report } = review;
  const { formatLength } = useUnits();
  const map = useQuery(colourMapQuery(job));
  const view = useRef<HTMLDivElement>(null);
  const [chosen, setChosen] = useState<DesignRegion>();
  const scene = useMemo(
    () => ({
      part: map.data,
      contact: chosen && { point: chosen.position, isNearMiss: chosen.kind === 'excess' },
    }),
    [map.data, chosen],
  );
  if (!report.design) return null;
  const { maxGougeMm, maxExcessMm, toleranceMm, regions } = report.design;
  const figures = [
    ['Greatest gouge', maxGougeMm],
    ['Greatest excess', maxExcessMm],
    ['Tolerance', toleranceMm],
  ] as const;
  const frame = report.frames.find(({ name }) => name.endsWith('-design.png'));
  function choose(region: DesignRegion | undefined): void {
    setChosen(region);
    view.current?.scrollIntoView({ block: 'nearest' });
  }
  return (
    <div className={styles.design}>
      <div ref={view} className={styles.map}>
        <Viewer
          className={styles.viewer}
          label="The finished part, coloured by its distance from the design"
          scene={scene}
          focus={chosen && focusOn(chosen)}
          fallback={frame && <Frame jobId={job.id} name={frame.name} caption={frame.caption} />}
        />
        <BandLegend toleranceMm={toleranceMm} />
        {map.error && <Alert>{map.error.message}</Alert>}
      </div>
      <Card title="Against the design" note={report.setup.design?.stl} flush>
        <dl className={`${page.figures} ${styles.inset}`}>
          {figures.map(([name, mm]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{formatLength(mm)}</dd>
            </div>
          ))}
        </dl>
        {regions.length > 0 ? (
          <Regions {...{ review, regions, chosen }} onChoose={choose} />
        ) : (
          <p className={styles.inset}>No gouge and no excess goes beyond the tolerance.</p>
        )}
      </Card>
    </div>
  );
}
