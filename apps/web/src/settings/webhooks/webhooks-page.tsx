import { eventTypeSchema, type Webhook, type WebhookWithSecret } from '@proveout/contracts';
import { useQuery } from '@tanstack/react-query';
import { Plus, Webhook as WebhookIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { Button } from '../../design/button';
import { Card } from '../../design/card';
import { PageHeader } from '../../design/page-header';
import { Empty, Loaded } from '../../design/states';
import { type Column, Table } from '../../design/table';
import { formatMoment } from '../../format/quantities';
import { Badge } from '../../outcome/badge';
import { change, settingsQueries } from '../settings-api';
import styles from '../settings.module.css';
import { SigningSecretDialog, WebhookDialog } from './webhook-dialogs';
import { markOf } from './wording';

const COLUMNS: Column<Webhook>[] = [
  {
    heading: 'Address',
    cell: ({ id, url, eventTypes }) => (
      <div className={styles.named}>
        <Link to={id}>{url}</Link>
        <small>
          {eventTypes.length === eventTypeSchema.options.length
            ? 'Every event'
            : eventTypes.join(', ')}
        </small>
      </div>
    ),
  },
  { heading: 'Added', cell: ({ createdAt }) => formatMoment(createdAt), secondary: true },
  { heading: 'State', cell: (webhook) => <Badge mark={markOf(webhook)} /> },
];

export function WebhooksPage(): ReactNode {
  const webhooks = useQuery(settingsQueries.webhooks);
  const navigate = useNavigate();
  const [adding, setAdding] = useState(false);
  const [added, setAdded] = useState<WebhookWithSecret>();
  return (
    <>
      <PageHeader
        title="Webhooks"
        detail="Tell other systems when a verdict is in."
        actions={
          <Button variant="primary" icon={Plus} onClick={() => setAdding(true)}>
            New webhook
          </Button>
        }
      />
      <Card flush>
        <Loaded query={webhooks} subject="the webhooks">
          {(rows) =>
            rows.length > 0 ? (
              <Table label="Webhooks" columns={COLUMNS} rows={rows} keyOf={({ id }) => id} />
            ) : (
              <Empty icon={WebhookIcon} title="No webhooks yet" action={null}>
                Add the address of your ERP or DNC system, and it hears of each verdict without
                asking.
              </Empty>
            )
          }
        </Loaded>
      </Card>
      {adding && (
        <WebhookDialog
          onSave={async (webhook) =>
            setAdded(await change<WebhookWithSecret>('POST', '/v1/webhooks', webhook))
          }
          onClose={() => setAdding(false)}
        />
      )}
      {added && !adding && (
        <SigningSecretDialog secret={added.secret} onClose={() => void navigate(added.id)} />
      )}
    </>
  );
}
