import { type EventType, eventTypeSchema, type NewWebhook } from '@proveout/contracts';
import { type ReactNode, useState } from 'react';
import { Checkbox, CheckboxGroup } from '../../design/checkbox';
import { ConfirmDialog } from '../../design/dialog';
import { TextField } from '../../design/field';
import { SecretDialog } from '../../design/secret-dialog';
import { EVENT_NAMES } from './wording';

interface Props {
  /** Absent for a new one. */
  webhook?: NewWebhook;
  onSave: (webhook: NewWebhook) => Promise<unknown>;
  onClose: () => void;
}

export function WebhookDialog({ webhook, onSave, onClose }: Props): ReactNode {
  const [url, setUrl] = useState(webhook?.url ?? '');
  const [eventTypes, setEventTypes] = useState(webhook?.eventTypes ?? eventTypeSchema.options);
  const choose = (type: EventType, on: boolean): void =>
    setEventTypes(
      eventTypeSchema.options.filter((each) => (each === type ? on : eventTypes.includes(each))),
    );
  return (
    <ConfirmDialog
      title={webhook ? 'Change the webhook' : 'New webhook'}
      action={webhook ? 'Save' : 'Add the webhook'}
      disabled={eventTypes.length === 0}
      onConfirm={() => onSave({ url, eventTypes })}
      onClose={onClose}
    >
      <TextField
        label="Address"
        type="url"
        placeholder="https://"
        hint="Proveout posts signed JSON to it."
        required
        value={url}
        onChange={setUrl}
      />
      <CheckboxGroup label="Call it when">
        {eventTypeSchema.options.map((type) => (
          <Checkbox
            key={type}
            label={EVENT_NAMES[type]}
            hint={type}
            checked={eventTypes.includes(type)}
            onChange={(on) => choose(type, on)}
          />
        ))}
      </CheckboxGroup>
    </ConfirmDialog>
  );
}

export function SigningSecretDialog(props: { secret: string; onClose: () => void }): ReactNode {
  return (
    <SecretDialog title="Copy the signing secret" label="Secret" {...props}>
      The receiver checks each call’s <code>webhook-signature</code> with it, by any Standard
      Webhooks library.
    </SecretDialog>
  );
}
