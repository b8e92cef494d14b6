import type { AirBlocks, Removal } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { Card } from '../../design/card';
import { BarList, Legend, type Series } from '../../design/charts';
import { Swatch } from '../../design/swatch';
import { type Column, Table } from '../../design/table';
import { formatDuration, formatPercent } from '../../format/quantities';
import { useUnits } from '../../format/use-units';
import { Jump } from '../jump';
import type { Review } from '../review';
import { stretchOf, toolLabel } from '../wording';
import { AIR_COLOUR } from './load-charts';

const MOST_BLOCKS = 10;

type Times = Pick<Removal, 'feedS' | 'airS'>;

const FEED_TIME: Series<Times>[] = [
  { label: 'In the air', colour: AIR_COLOUR, hatched: true, valueOf: ({ airS }) => airS },
  { label: 'Cutting', colour: 'var(--series-1)', valueOf: ({ feedS, airS }) => feedS - airS },
];

export function AirByTool({ removal }: { removal: Removal }): ReactNode {
  const tools = removal.tools.filter(({ feedS }) => feedS > 0);
  const share = ({ airS, feedS }: Times): string => formatPercent(airS / feedS);
  return (
    <Card title="Feed time by tool" note={`${share(removal)} in the air`}>
      <Legend series={FEED_TIME} detail={({ valueOf }) => formatDuration(valueOf(removal))} />
      <BarList<(typeof tools)[number]>
        label="Feed time by tool"
        series={FEED_TIME}
        rows={tools}
        keyOf={(tool) => tools.indexOf(tool)}
        nameOf={(tool) => (
          <>
            <Swatch colour={tool.colour} />
            {toolLabel(tool)} <span className="muted">· {share(tool)} in the air</span>
          </>
        )}
        format={formatDuration}
      />
    </Card>
  );
}

export function AirByBlock({ review, removal }: { review: Review; removal: Removal }): ReactNode {
  const { formatFeed } = useUnits();
  if (removal.airBlocks.length === 0) return null;
  const columns: Column<AirBlocks>[] = [
    {
      heading: 'Where',
      cell: (air) => (
        <Jump review={review} to={{ kind: 'line', file: air.file, line: air.line }}>
          {stretchOf(air)}
        </Jump>
      ),
    },
    { heading: 'Tool', secondary: true, cell: ({ tool }) => toolLabel(tool) },
    { heading: 'Feed', numeric: true, secondary: true, cell: ({ feed }) => formatFeed(feed) },
    { heading: 'In the air', numeric: true, cell: ({ airS }) => formatDuration(airS) },
  ];
  return (
    <Card title="Blocks in the air" note="Most time first" flush>
      <Table
        label="Blocks in the air"
        columns={columns}
        rows={removal.airBlocks.slice(0, MOST_BLOCKS)}
        keyOf={(_row, at) => at}
      />
    </Card>
  );
}
