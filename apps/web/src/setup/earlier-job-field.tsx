import type { Job, Page } from '@proveout/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { requestJson } from '../api/request';
import { SelectField } from '../design/field';
import { Notice } from '../design/notice';
import { formatMoment } from '../format/quantities';
import { OUTCOMES, outcomeOf } from '../outcome/outcomes';
import { leavesStock, stockLeftBy } from './earlier-stock';
import type { Editing } from './solid-fields';
import type { Stock } from './solids';

const MOST_OFFERED = 50;

const labelOf = (job: Job): string =>
  [job.main, job.externalId, OUTCOMES[outcomeOf(job)].label, formatMoment(job.createdAt)]
    .filter(Boolean)
    .join(' · ');

export function EarlierJobField({ value, onChange }: Editing<Stock>): ReactNode {
  const recent = useQuery({
    queryKey: ['jobs', 'with-stock'],
    queryFn: () => requestJson<Page<Job>>(`/v1/jobs?status=done&limit=${MOST_OFFERED}`),
  });
  const jobs = recent.data?.data.filter(leavesStock) ?? [];
  const { job: chosen = '', program, verdict } = value.leftBy ?? {};
  const options = jobs.map((job) => ({ value: job.id, label: labelOf(job) }));
  if (!jobs.some(({ id }) => id === chosen)) {
    const prompt =
      recent.isSuccess && jobs.length === 0 ? 'No job has left a stock' : 'Choose a job';
    options.unshift({ value: chosen, label: program || prompt });
  }
  return (
    <>
      <SelectField
        label="Left by"
        hint="For an older job, choose “Start the next operation” on its page."
        error={recent.error?.message}
        options={options}
        value={chosen}
        onChange={(id) => {
          const job = jobs.find((each) => each.id === id);
          if (job) onChange(stockLeftBy(job, value.placement));
        }}
      />
      {(verdict === 'fail' || verdict === 'incomplete') && (
        <Notice tone="caution">
          That job {verdict === 'fail' ? 'failed' : 'was incomplete'}, so its stock is not certain.
          This one will warn of that.
        </Notice>
      )}
    </>
  );
}
