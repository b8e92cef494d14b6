import type { DesignRegion } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { type Column, Table } from '../../design/table';
import { useUnits } from '../../format/use-units';
import { MarkIcon } from '../../outcome/badge';
import { SEVERITIES } from '../../outcome/outcomes';
import { Jump } from '../jump';
import type { Review } from '../review';
import { inWords, placeOf } from '../wording';
import styles from './design.module.css';

const MARKS = { gouge: SEVERITIES.error, excess: SEVERITIES.warning };

interface Props {
  review: Review;
  regions: readonly DesignRegion[];
  chosen?: DesignRegion;
  onChoose: (region: DesignRegion | undefined) => void;
}

export function Regions({ review, regions, chosen, onChoose }: Props): ReactNode {
  const { formatLength, formatPosition } = useUnits();
  const columns: Column<DesignRegion>[] = [
    {
      heading: 'Region',
      cell: (region) => (
        <button
          type="button"
          className={styles.region}
          data-tone={MARKS[region.kind].tone}
          aria-pressed={region === chosen}
          onClick={() => onChoose(region === chosen ? undefined : region)}
        >
          <MarkIcon mark={MARKS[region.kind]} size={16} />
          <strong>{inWords(region.kind)}</strong>
          <span>{formatPosition(region.position)}</span>
        </button>
      ),
    },
    { heading: 'Depth', numeric: true, nowrap: true, cell: ({ depthMm }) => formatLength(depthMm) },
    {
      heading: 'Cut by',
      cell: ({ cutBy }) =>
        cutBy ? (
          <Jump review={review} to={{ kind: 'line', file: cutBy.file, line: cutBy.line }}>
            {placeOf(cutBy)}
          </Jump>
        ) : (
          <span className="muted">Not cut</span>
        ),
    },
  ];
  return (
    <div className={styles.regions}>
      <Table label="Regions" columns={columns} rows={regions} keyOf={(_region, index) => index} />
    </div>
  );
}
