import type { ReportedTool } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { Card } from '../../design/card';
import { Swatch } from '../../design/swatch';
import { type Column, Table } from '../../design/table';
import { formatDuration } from '../../format/quantities';
import type { Units } from '../../format/units';
import { useUnits } from '../../format/use-units';
import type { Review } from '../review';
import { inWords, toolLabel } from '../wording';
import styles from './details.module.css';

function Sources({ sources }: Pick<ReportedTool, 'sources'>): ReactNode {
  const fieldsFrom = (source: string): string[] =>
    Object.keys(sources)
      .filter((field) => sources[field] === source)
      .map((field) => field.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`));
  return [...new Set(Object.values(sources))].map((source) => (
    <div key={source}>
      {inWords(source)}: <span className={styles.footnote}>{fieldsFrom(source).join(', ')}</span>
    </div>
  ));
}

const columnsIn = ({ formatLength, formatVolume }: Units): Column<ReportedTool>[] => [
  {
    heading: 'Tool',
    cell: (tool) => (
      <>
        <Swatch colour={tool.colour} />
        {toolLabel(tool)}
      </>
    ),
  },
  {
    heading: 'Size',
    cell: ({ radius, shape = '' }) =>
      radius === undefined ? 'Unknown' : `Ø${formatLength(2 * radius)} ${shape}`,
  },
  { heading: 'Data from', secondary: true, cell: ({ sources }) => <Sources sources={sources} /> },
  {
    heading: 'Least stick-out',
    numeric: true,
    cell: ({ minStickOutMm }) => (minStickOutMm === undefined ? null : formatLength(minStickOutMm)),
  },
  {
    heading: 'Removed',
    numeric: true,
    secondary: true,
    cell: ({ removedMm3 }) => formatVolume(removedMm3),
  },
  {
    heading: 'At feed',
    numeric: true,
    secondary: true,
    cell: ({ feedS }) => formatDuration(feedS),
  },
  { heading: 'Time', numeric: true, secondary: true, cell: ({ timeS }) => formatDuration(timeS) },
];

export function Tools({ review }: { review: Review }): ReactNode {
  const columns = columnsIn(useUnits());
  return (
    <Card flush>
      <Table
        label="Tools"
        columns={columns}
        rows={review.report.tools}
        keyOf={(_tool, index) => index}
      />
    </Card>
  );
}
