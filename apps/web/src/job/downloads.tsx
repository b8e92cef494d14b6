import type { Job } from '@proveout/contracts';
import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { artifactPath, reportPath } from '../api/jobs';
import { request } from '../api/request';
import { Card } from '../design/card';
import { Menu } from '../design/menu';
import { toast } from '../design/toast';
import { formatSize } from '../format/quantities';
import styles from './downloads.module.css';

const SAVE_GRACE_MS = 60_000;

interface Offer {
  label: string;
  /** Of the saved file. */
  name: string;
  path: string;
  sizeBytes?: number;
}

async function save({ name, path }: Offer): Promise<void> {
  const content = await (await request(path)).blob();
  const link = document.createElement('a');
  // As plain bytes, an uploaded file can never be opened as a page of this site.
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = name.slice(name.lastIndexOf('/') + 1);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), SAVE_GRACE_MS);
}

const REPORTS = [
  { format: 'pdf', label: 'Operator sheet (PDF)' },
  { format: 'csv', label: 'Findings (CSV)' },
  { format: 'json', label: 'Report (JSON)' },
];

const RESULT_LABELS: Partial<Record<string, string>> = {
  'stock.stl': 'Machined part (STL)',
  'stock.glb': 'Machined part (glTF)',
  'removal.json': 'Removal rates (JSON)',
};

function resultsOf({ id, main, status, artifacts }: Job): Offer[] {
  if (status !== 'done') return [];
  const stem = main.replace(/\.[^./]*$/, '');
  return [
    ...REPORTS.map(({ format, label }) => ({
      label,
      name: `${stem}.${format}`,
      path: `${reportPath(id)}?format=${format}`,
    })),
    ...artifacts
      .filter(({ kind }) => kind !== 'frame' && kind !== 'upload')
      .map(({ name, sizeBytes }) => ({
        label: RESULT_LABELS[name] ?? name,
        name: `${stem}.${name.slice(name.lastIndexOf('/') + 1)}`,
        path: artifactPath(id, name),
        sizeBytes,
      })),
  ];
}

const inputsOf = ({ id, artifacts }: Job): Offer[] =>
  artifacts
    .filter(({ kind }) => kind === 'upload')
    .map(({ name, sizeBytes }) => ({ label: name, name, sizeBytes, path: artifactPath(id, name) }));

const useSave = (): ((offer: Offer) => void) =>
  useMutation({ mutationFn: save, onError: ({ message }) => toast(message, 'danger') }).mutate;

export function DownloadMenu({ job }: { job: Job }): ReactNode {
  const download = useSave();
  const items = resultsOf(job).map((offer) => ({
    label: offer.label,
    onSelect: () => download(offer),
  }));
  return <Menu label="Download" icon={Download} showLabel items={items} />;
}

export function Downloads({ job }: { job: Job }): ReactNode {
  const download = useSave();
  const groups = Object.entries({ Results: resultsOf(job), 'Uploaded files': inputsOf(job) });
  return groups
    .filter(([, offers]) => offers.length > 0)
    .map(([title, offers]) => (
      <Card key={title} title={title}>
        <ul className={styles.offers}>
          {offers.map((offer) => (
            <li key={offer.path}>
              <button type="button" onClick={() => download(offer)}>
                <Download size={16} />
                <span className={styles.name}>{offer.label}</span>
                {offer.sizeBytes !== undefined && (
                  <span className="muted">{formatSize(offer.sizeBytes)}</span>
                )}
              </button>
            </li>
          ))}
        </ul>
      </Card>
    ));
}
