import { type PartDifference, SAME_SURFACE_MM } from '@proveout/compare';
import type { JobComparison } from '@proveout/contracts';
import { useQuery } from '@tanstack/react-query';
import { Crosshair } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { IconButton } from '../design/button';
import { Card } from '../design/card';
import rows from '../design/rows.module.css';
import { SegmentedControl } from '../design/segmented-control';
import { Loaded } from '../design/states';
import { useUnits } from '../format/use-units';
import { type Focus, type MeshPart, type Rgb, Viewer } from '../viewer';
import styles from './compare.module.css';
import { partsQuery } from './parts-query';

type Side = 'before' | 'after';

const SIDES = [
  { value: 'before', label: 'Before' },
  { value: 'after', label: 'After' },
] as const;

const WAYS = [
  ['less', 'Less material'],
  ['more', 'More material'],
] as const;

const SAME: Rgb = [200, 208, 200];

function painted(difference: PartDifference, side: Side): MeshPart {
  const { more, less } = difference;
  const greatestMm = Math.max(more?.distanceMm ?? 0, less?.distanceMm ?? 0, 2 * SAME_SURFACE_MM);
  const stops: [number, Rgb][] = [
    [-greatestMm, [190, 30, 45]],
    [-SAME_SURFACE_MM, [245, 165, 135]],
    [-SAME_SURFACE_MM, SAME],
    [SAME_SURFACE_MM, SAME],
    [SAME_SURFACE_MM, [150, 195, 235]],
    [greatestMm, [40, 100, 190]],
  ];
  const scale = stops.map(([valueMm, colour]) => ({ valueMm, colour }));
  const mesh = difference[side];
  return { mesh, scalars: { title: 'Material', valuesMm: mesh.deviationsMm, scale } };
}

export function PartCard({ comparison }: { comparison: JobComparison }): ReactNode {
  const query = useQuery(partsQuery(comparison));
  const [side, setSide] = useState<Side>('after');
  const choice = query.data && (
    <SegmentedControl
      label="Part shown"
      hideLabel
      options={SIDES}
      value={side}
      onChange={setSide}
    />
  );
  return (
    <Card title="Finished part" note={choice} flush>
      <Loaded query={query} subject="the parts">
        {(difference) =>
          difference ? (
            <Difference difference={difference} side={side} />
          ) : (
            <p className={rows.none}>
              One of the jobs left no part. Give it a blank and run it again.
            </p>
          )
        }
      </Loaded>
    </Card>
  );
}

function Difference({ difference, side }: { difference: PartDifference; side: Side }): ReactNode {
  const { formatLength, formatPosition } = useUnits();
  const [focus, setFocus] = useState<Focus>();
  const part = useMemo(() => painted(difference, side), [difference, side]);
  return (
    <>
      <Viewer
        className={styles.view}
        scene={{ part }}
        focus={focus}
        label="The part, red where it now has less material and blue where it has more"
      />
      <ul className={rows.rows}>
        {WAYS.map(([way, label]) => {
          const extreme = difference[way];
          return (
            <li key={way}>
              <div>
                {label}:{' '}
                <strong>{extreme ? `up to ${formatLength(extreme.distanceMm)}` : 'nowhere'}</strong>
                <span className={rows.detail}>
                  {extreme
                    ? formatPosition(extreme.position)
                    : `Differences below ${formatLength(SAME_SURFACE_MM)} do not count.`}
                </span>
              </div>
              {extreme && (
                <IconButton
                  icon={Crosshair}
                  label={`${label}: show the place`}
                  onClick={() => setFocus({ point: extreme.position })}
                />
              )}
            </li>
          );
        })}
      </ul>
    </>
  );
}
