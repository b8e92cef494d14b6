import type { Attempt, Delivery, Webhook } from '@proveout/contracts';
import { useInfiniteQuery, useMutation } from '@tanstack/react-query';
import { Inbox, RotateCw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Actions } from '../../design/actions';
import { Button } from '../../design/button';
import { Card } from '../../design/card';
import { Disclosure } from '../../design/disclosure';
import { SegmentedControl } from '../../design/segmented-control';
import { Alert, Empty } from '../../design/states';
import { type Column, Table } from '../../design/table';
import { formatCount, formatMoment } from '../../format/quantities';
import { Badge } from '../../outcome/badge';
import { Log } from '../log';
import { change, settingsQueries, webhookPath } from '../settings-api';
import styles from '../settings.module.css';
import { DELIVERY_MARKS, EVENT_NAMES } from './wording';

const DUE_POLL_MS = 1000;
const IDLE_POLL_MS = 10_000;

const STATES = [
  { value: '', label: 'All' },
  ...Object.entries(DELIVERY_MARKS).map(([value, { label }]) => ({ value, label })),
];

const ATTEMPT_COLUMNS: Column<Attempt>[] = [
  { heading: 'Attempt', cell: ({ at }) => formatMoment(at) },
  {
    heading: 'Reply',
    cell: ({ status, detail }) => (
      <div className={styles.named}>
        {status ?? 'None'}
        <small>{detail}</small>
      </div>
    ),
  },
  { heading: 'Took', cell: ({ durationMs }) => `${durationMs} ms`, numeric: true, secondary: true },
];

const isDue = ({ status, nextAttemptAt }: Delivery): boolean =>
  status === 'pending' && Date.parse(nextAttemptAt ?? '') < Date.now() + IDLE_POLL_MS;

export function Deliveries({ webhook }: { webhook: Webhook }): ReactNode {
  const [status, setStatus] = useState('');
  const deliveries = useInfiniteQuery({
    ...settingsQueries.deliveries(webhook.id, status),
    refetchInterval: ({ state }) =>
      state.data?.pages.some(({ data }) => data.some(isDue)) ? DUE_POLL_MS : IDLE_POLL_MS,
  });
  const empty = (
    <Empty
      icon={Inbox}
      title={status ? `No ${status} deliveries` : 'No deliveries yet'}
      action={null}
    >
      Send a test to see whether the receiver answers.
    </Empty>
  );
  return (
    <Card title="Deliveries" note="The last 30 days" flush>
      <div className={styles.filter}>
        <SegmentedControl
          label="State"
          hideLabel
          options={STATES}
          value={status}
          onChange={setStatus}
        />
      </div>
      <Log query={deliveries} subject="the deliveries" empty={empty}>
        {(rows) =>
          rows.map((delivery) => (
            <Disclosure
              key={delivery.id}
              summary={
                <>
                  <Badge mark={DELIVERY_MARKS[delivery.status]} /> {EVENT_NAMES[delivery.eventType]}
                </>
              }
              aside={`${formatCount(delivery.attempts.length, 'attempt')} · ${formatMoment(delivery.createdAt)}`}
            >
              <DeliveryDetails delivery={delivery} canSend={webhook.enabled} />
            </Disclosure>
          ))
        }
      </Log>
    </Card>
  );
}

function DeliveryDetails({
  delivery,
  canSend,
}: {
  delivery: Delivery;
  canSend: boolean;
}): ReactNode {
  const { id, webhookId, attempts, nextAttemptAt, body } = delivery;
  const sending = useMutation({
    mutationFn: () => change('POST', `${webhookPath(webhookId)}/deliveries/${id}/retry`),
  });
  return (
    <>
      {attempts.length > 0 && (
        <Card flush>
          <Table
            label="Attempts"
            columns={ATTEMPT_COLUMNS}
            rows={attempts}
            keyOf={(_, index) => index}
          />
        </Card>
      )}
      <pre
        className={styles.body}
      >{`webhook-id: ${id}\n\n${JSON.stringify(JSON.parse(body), null, 2)}`}</pre>
      {sending.error && <Alert>{sending.error.message}</Alert>}
      <Actions>
        <Button
          icon={RotateCw}
          disabled={!canSend || sending.isPending}
          onClick={() => sending.mutate()}
        >
          Send again
        </Button>
        {nextAttemptAt && (
          <span className="muted">Next attempt: {formatMoment(nextAttemptAt)}</span>
        )}
      </Actions>
    </>
  );
}
