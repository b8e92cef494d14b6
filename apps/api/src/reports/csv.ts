import { csvHeading, csvRows } from '../http/csv';
import type { ReviewedReport } from './reviewed-report';

const COLUMNS = [
  ...['finding', 'verdict', 'severity', 'code', 'file', 'line', 'block', 'tool', 'count'],
  ...['x', 'y', 'z', 'depthMm', 'timeS', 'message', 'text', 'acceptedBy', 'acceptedAt', 'reason'],
];

/** One row a finding. */
export function csvReport({ report, acceptances }: ReviewedReport): string {
  const rows = report.findings.map((finding, index) => {
    const [x, y, z] = finding.position ?? [];
    return {
      ...finding,
      ...acceptances.get(index),
      finding: index,
      verdict: report.verdict,
      x,
      y,
      z,
    };
  });
  return csvHeading(COLUMNS) + csvRows(COLUMNS, rows);
}
