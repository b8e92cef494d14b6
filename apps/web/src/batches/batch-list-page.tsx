import { useQuery } from '@tanstack/react-query';
import { Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { liveQueries, useLiveQueue } from '../api/live';
import { ButtonLink } from '../design/button';
import { Card } from '../design/card';
import { PageHeader } from '../design/page-header';
import { Pager } from '../design/pager';
import { Empty, Loaded } from '../design/states';
import { useCan } from '../session/use-can';
import { BatchRows } from './batch-rows';

export function BatchListPage(): ReactNode {
  useLiveQueue();
  const cursor = useSearchParams()[0].get('cursor');
  const page = useQuery(liveQueries.batches({ limit: '20', ...(cursor && { cursor }) }));
  const upload = useCan('submit') && <ButtonLink to="/new">Upload programs</ButtonLink>;
  return (
    <>
      <PageHeader title="Batches" />
      <Card flush>
        <Loaded query={page} subject="the batches">
          {({ data }) =>
            data.length > 0 ? (
              <BatchRows batches={data} />
            ) : (
              <Empty icon={Layers} title="No batches yet" action={upload}>
                A batch is a folder or a zip of programs, each checked as a job of its own, at once
                or overnight.
              </Empty>
            )
          }
        </Loaded>
      </Card>
      <Pager nextCursor={page.isPlaceholderData ? null : page.data?.nextCursor} />
    </>
  );
}
