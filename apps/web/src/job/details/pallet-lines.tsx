import type { ReportedPalletLine } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { Card } from '../../design/card';
import { type Column, Table } from '../../design/table';
import { formatDuration } from '../../format/quantities';
import { useUnits } from '../../format/use-units';
import { Badge } from '../../outcome/badge';
import { OUTCOMES } from '../../outcome/outcomes';
import { Jump } from '../jump';
import type { Review } from '../review';

export function PalletLines({ review }: { review: Review }): ReactNode {
  const { formatPosition } = useUnits();
  const columns: Column<ReportedPalletLine>[] = [
    { heading: 'NR', cell: ({ number }) => number },
    { heading: 'Pallet', secondary: true, cell: ({ pallet }) => pallet },
    {
      heading: 'Program',
      cell: ({ program, line }) => (
        <Jump review={review} to={{ kind: 'line', file: review.job.main, line }}>
          {program}
        </Jump>
      ),
    },
    { heading: 'Datum', secondary: true, cell: ({ datum }) => datum && formatPosition(datum) },
    {
      heading: 'Verdict',
      cell: ({ verdict, skipped }) =>
        verdict ? <Badge mark={OUTCOMES[verdict]} /> : `Skipped: ${skipped}`,
    },
    { heading: 'Time', numeric: true, secondary: true, cell: ({ timeS }) => formatDuration(timeS) },
  ];
  return (
    <Card flush>
      <Table
        label="Pallet lines"
        columns={columns}
        rows={review.report.pallet ?? []}
        keyOf={({ line }) => line}
      />
    </Card>
  );
}
