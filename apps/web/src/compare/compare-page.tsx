import type { Job, JobComparison } from '@proveout/contracts';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ArrowLeftRight, GitCompareArrows } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useParams, useSearchParams } from 'react-router';
import { jobQueries } from '../api/jobs';
import { liveQueries, withSearch } from '../api/live';
import { ApiError, requestJson } from '../api/request';
import { ButtonLink } from '../design/button';
import { Card } from '../design/card';
import { SelectField } from '../design/field';
import { PageHeader } from '../design/page-header';
import { Empty, Loaded } from '../design/states';
import { formatMoment } from '../format/quantities';
import { OUTCOMES, outcomeOf } from '../outcome/outcomes';
import styles from './compare.module.css';
import { FindingsCard, Headline, TimeCard, ValuesCard } from './figures';
import { PartCard } from './part-card';
import { TextCard } from './text-card';

export function ComparePage(): ReactNode {
  const { id = '' } = useParams();
  const [search, setSearch] = useSearchParams();
  const asked = [...search].filter(([key]) => key === 'with' || key === 'blockNumbers');
  const path = withSearch(
    `/v1/jobs/${encodeURIComponent(id)}/comparison`,
    Object.fromEntries(asked),
  );
  const query = useQuery({
    queryKey: ['jobs', 'comparison', id, path],
    queryFn: () => requestJson<JobComparison>(path),
    placeholderData: keepPreviousData,
  });
  const ask = (key: string, value: string): void =>
    setSearch({ ...Object.fromEntries(asked), [key]: value }, { preventScrollReset: true });

  if (query.error instanceof ApiError && [404, 409].includes(query.error.status)) {
    const choose = <ButtonLink to="/jobs?compare">Choose two jobs</ButtonLink>;
    return (
      <>
        <PageHeader title="Compare" />
        <Card flush>
          <Empty icon={GitCompareArrows} title="Nothing to compare with" action={choose}>
            A comparison needs two jobs that are done, and this one has no such counterpart.
          </Empty>
        </Card>
      </>
    );
  }
  return (
    <Loaded query={query} subject="the comparison">
      {(comparison) => {
        const { before, after } = comparison.jobs;
        const swapped = `/jobs/${before.id}/compare?with=${after.id}`;
        return (
          <>
            <PageHeader
              title={`What changed in ${after.main}`}
              detail={
                <>
                  <Link to={`/jobs/${before.id}`}>Before</Link>: {nameOf(before, after)} ·{' '}
                  <Link to={`/jobs/${after.id}`}>After</Link>: {nameOf(after, before)}
                </>
              }
              actions={
                <div className={styles.choice}>
                  <EarlierJobs before={before} after={after} onChoose={(id) => ask('with', id)} />
                  <ButtonLink to={swapped} icon={ArrowLeftRight}>
                    Swap
                  </ButtonLink>
                </div>
              }
            />
            <Headline comparison={comparison} />
            <FindingsCard findings={comparison.findings} />
            <div className={styles.columns}>
              <TextCard
                files={comparison.files}
                ignoresNumbers={search.get('blockNumbers') !== 'compare'}
                onIgnoreNumbers={(ignores) => ask('blockNumbers', ignores ? 'ignore' : 'compare')}
              />
              <div className="stack">
                <PartCard key={before.id + after.id} comparison={comparison} />
                <TimeCard comparison={comparison} />
              </div>
            </div>
            <ValuesCard comparison={comparison} />
          </>
        );
      }}
    </Loaded>
  );
}

const nameOf = (job: Job, other: Job): string =>
  `${job.main === other.main ? '' : `${job.main}, `}${formatMoment(job.createdAt)}`;

interface ChoiceProps {
  before: Job;
  after: Job;
  onChoose: (id: string) => void;
}

/** Offers the job that it re-ran, and the other jobs of its name. */
function EarlierJobs({ before, after, onChoose }: ChoiceProps): ReactNode {
  const search = after.main.split('/').at(-1)?.slice(-200) ?? '';
  const named = useQuery(liveQueries.jobs({ search, status: 'done', limit: '50' })).data?.data;
  const repeated = useQuery({ ...jobQueries.one(after.rerunOf ?? ''), enabled: !!after.rerunOf });
  const jobs = [repeated.data ?? [], named ?? [], before].flat();
  const options = [...new Map(jobs.map((job) => [job.id, job])).values()]
    .filter((job) => job.status === 'done' && (job.id !== after.id || job.id === before.id))
    .map((job) => ({
      value: job.id,
      label: [
        job.id === after.rerunOf && 'The job that it re-ran',
        job.main !== after.main && job.main,
        formatMoment(job.createdAt),
        OUTCOMES[outcomeOf(job)].label,
        job.machine?.name,
      ]
        .filter(Boolean)
        .join(' · '),
    }));
  return (
    <SelectField
      label="Compare with"
      hideLabel
      options={options}
      value={before.id}
      onChange={onChoose}
    />
  );
}
