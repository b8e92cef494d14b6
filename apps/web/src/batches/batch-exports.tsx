import type { Batch } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { download } from '../api/download';
import { reportPath } from '../api/jobs';
import { withSearch } from '../api/live';
import { request } from '../api/request';
import { saveFile } from '../api/save-file';
import { ExportMenu } from '../design/export-menu';

async function saveSheets({ name, jobs }: Batch): Promise<void> {
  const sheets: Record<string, Uint8Array> = {};
  for (const { id, main } of jobs.filter(({ status }) => status === 'done')) {
    const sheet = await request(`${reportPath(id)}?format=pdf`);
    sheets[`${main}.pdf`] = new Uint8Array(await sheet.arrayBuffer());
  }
  const { zipSync } = await import('fflate');
  // A PDF is packed already.
  saveFile(`${name} sheets.zip`, new Uint8Array(zipSync(sheets, { level: 0 })));
}

export function BatchExports({ batch }: { batch: Batch }): ReactNode {
  const csvPath = withSearch('/v1/jobs/export', { batchId: batch.id, sort: 'main' });
  const exports = [
    { label: 'Verdicts and reasons (CSV)', save: () => download(`${batch.name}.csv`, csvPath) },
    {
      label: 'Operator sheets (zip of PDFs)',
      save: () => saveSheets(batch),
      disabledBecause: batch.statuses.done === 0 ? 'No job has a verdict.' : undefined,
    },
  ];
  return <ExportMenu exports={exports} />;
}
