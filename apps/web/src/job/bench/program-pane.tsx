import type { Finding, Job, Report } from '@proveout/contracts';
import { FileX } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useMemo, useState } from 'react';
import { Empty } from '../../design/states';
import { Tabs } from '../../design/tabs';
import { usePlayhead } from '../../replay';
import type { Review } from '../review';
import type { Selection } from '../selection';

const ProgramText = lazy(async () => ({ default: (await import('../../program')).ProgramText }));

const NOT_TEXT = /\.(stl|json)$/i;

const filesOf = (job: Job, { inputs, findings }: Report): string[] => [
  ...new Set([
    job.main,
    ...inputs.map(({ name }) => name).filter((name) => !NOT_TEXT.test(name) && uploadOf(job, name)),
    ...findings.map(({ file }) => file),
  ]),
];

/** An upload whose path a result could want is kept under `uploads/`. */
function uploadOf({ artifacts }: Job, file: string): string | undefined {
  const isUpload = (wanted: string): boolean =>
    artifacts.some(({ kind, name }) => kind === 'upload' && name === wanted);
  return [`uploads/${file}`, file].find(isUpload);
}

function usePlace({ selection, finding, player }: Review): Partial<Pick<Finding, 'file' | 'line'>> {
  const followed = selection.kind === 'run' ? player : undefined;
  const file = usePlayhead(followed, ({ pose }) => pose.file);
  const line = usePlayhead(followed, ({ pose }) => pose.line);
  if (selection.kind === 'line') return selection;
  if (selection.kind === 'face') return selection.cut;
  return finding ?? { file, line };
}

export function ProgramPane({ review }: { review: Review }): ReactNode {
  const { job, report, selection, select } = review;
  const files = useMemo(() => filesOf(job, report), [job, report]);
  const place = usePlace(review);
  // A tab that was opened by hand stays open until something else is selected.
  const [opened, open] = useState<{ file: string; during: Selection }>();
  const file = opened?.during === selection ? opened.file : (place.file ?? job.main);
  const marks = useMemo(() => report.findings.filter((each) => each.file === file), [report, file]);
  const artifact = uploadOf(job, file);
  return (
    <Tabs
      label="Files"
      tabs={[...new Set([...files, file])].map((name) => ({ value: name, label: name }))}
      value={file}
      onChange={(name) => open({ file: name, during: selection })}
    >
      {artifact ? (
        <Suspense>
          <ProgramText
            key={file}
            jobId={job.id}
            artifact={artifact}
            marks={marks}
            line={place.file === file ? place.line : undefined}
            onChoose={(line) => select({ kind: 'line', file, line })}
          />
        </Suspense>
      ) : (
        <Empty icon={FileX} title="Not among the uploads" action={null}>
          {file} came from a library. The finding quotes its line.
        </Empty>
      )}
    </Tabs>
  );
}
