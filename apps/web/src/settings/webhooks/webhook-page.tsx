import type { Webhook, WebhookWithSecret } from '@proveout/contracts';
import { useMutation, useQuery } from '@tanstack/react-query';
import { KeyRound, Pause, Pencil, Play, SearchX, Send, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useNavigate, useParams } from 'react-router';
import { send } from '../../api/records';
import { queryClient } from '../../api/query-client';
import { Actions } from '../../design/actions';
import { Button, ButtonLink } from '../../design/button';
import { ConfirmDialog } from '../../design/dialog';
import { Menu } from '../../design/menu';
import { Notice } from '../../design/notice';
import { PageHeader } from '../../design/page-header';
import { Alert, Empty, Loaded } from '../../design/states';
import { formatMoment } from '../../format/quantities';
import { Badge } from '../../outcome/badge';
import { change, settingsQueries, webhookPath } from '../settings-api';
import { Deliveries } from './deliveries';
import { SigningSecretDialog, WebhookDialog } from './webhook-dialogs';
import { markOf } from './wording';

const LIST = '/settings/webhooks';

export function WebhookPage(): ReactNode {
  const { id } = useParams();
  return (
    <Loaded query={useQuery(settingsQueries.webhooks)} subject="the webhook">
      {(webhooks) => {
        const webhook = webhooks.find((each) => each.id === id);
        if (webhook) return <WebhookView webhook={webhook} />;
        return (
          <Empty
            icon={SearchX}
            title="No such webhook"
            action={<ButtonLink to={LIST}>Show the webhooks</ButtonLink>}
          >
            It may have been deleted.
          </Empty>
        );
      }}
    </Loaded>
  );
}

function WebhookView({ webhook }: { webhook: Webhook }): ReactNode {
  const { id, url, enabled, oldSecretUntil } = webhook;
  const path = webhookPath(id);
  const navigate = useNavigate();
  const [asking, setAsking] = useState<'edit' | 'rotate' | 'delete'>();
  const [secret, setSecret] = useState<string>();
  const acting = useMutation({ mutationFn: (act: () => Promise<void>) => act() });
  const close = (): void => setAsking(undefined);
  const rotate = async (): Promise<void> =>
    setSecret((await change<WebhookWithSecret>('POST', `${path}/rotate-secret`)).secret);

  async function remove(): Promise<void> {
    await send('DELETE', path);
    await navigate(LIST);
    await queryClient.invalidateQueries({ queryKey: settingsQueries.webhooks.queryKey });
  }

  const actions = (
    <Actions>
      <Button
        icon={Send}
        disabled={!enabled || acting.isPending}
        onClick={() => acting.mutate(() => change('POST', `${path}/test`))}
      >
        Send a test
      </Button>
      <Menu
        label="More for this webhook"
        items={[
          { label: 'Change address or events…', icon: Pencil, onSelect: () => setAsking('edit') },
          {
            label: enabled ? 'Switch off' : 'Switch on',
            icon: enabled ? Pause : Play,
            onSelect: () => acting.mutate(() => change('PATCH', path, { enabled: !enabled })),
          },
          { label: 'Replace the secret…', icon: KeyRound, onSelect: () => setAsking('rotate') },
          { label: 'Delete…', icon: Trash2, danger: true, onSelect: () => setAsking('delete') },
        ]}
      />
    </Actions>
  );
  return (
    <>
      <PageHeader
        title={new URL(url).host}
        detail={
          <>
            <Badge mark={markOf(webhook)} /> {url}
          </>
        }
        actions={actions}
      />
      {acting.error && <Alert>{acting.error.message}</Alert>}
      {!enabled && (
        <Notice tone="caution">
          Nothing is sent while it is off. Someone switched it off, or the receiver answered 410 or
          took nothing for three days.
        </Notice>
      )}
      {oldSecretUntil && (
        <Notice icon={KeyRound}>
          The secret before this one signs as well, until {formatMoment(oldSecretUntil)}.
        </Notice>
      )}
      <Deliveries webhook={webhook} />
      {asking === 'edit' && (
        <WebhookDialog
          webhook={webhook}
          onSave={(changed) => change('PATCH', path, changed)}
          onClose={close}
        />
      )}
      {asking === 'rotate' && (
        <ConfirmDialog
          title="Replace the secret?"
          action="Replace the secret"
          onConfirm={rotate}
          onClose={close}
        >
          <p>
            The present one signs beside the new one for 24 hours, so the receiver has time to
            change. If it has leaked, replace it twice.
          </p>
        </ConfirmDialog>
      )}
      {asking === 'delete' && (
        <ConfirmDialog
          title="Delete the webhook?"
          action="Delete"
          danger
          onConfirm={remove}
          onClose={close}
        >
          <p>Its deliveries go with it, also those that are still pending.</p>
        </ConfirmDialog>
      )}
      {secret && !asking && (
        <SigningSecretDialog secret={secret} onClose={() => setSecret(undefined)} />
      )}
    </>
  );
}
