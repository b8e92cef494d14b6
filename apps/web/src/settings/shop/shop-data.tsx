import type { TenantAccount } from '@proveout/contracts';
import { useMutation } from '@tanstack/react-query';
import { Download, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { send } from '../../api/records';
import { request } from '../../api/request';
import { saveFile } from '../../api/save-file';
import { Actions } from '../../design/actions';
import { Button } from '../../design/button';
import { ConfirmDialog } from '../../design/dialog';
import { TextField } from '../../design/field';
import { Alert } from '../../design/states';
import { decimal } from '../../format/decimal';
import { formatCount } from '../../format/quantities';
import { signOut } from '../../session/session';
import styles from '../settings.module.css';
import { Topic } from '../topic';

const BYTES_PER_MB = 2 ** 20;

interface FigureProps {
  label: string;
  used: number;
  /** Null for none. */
  limit?: number | null;
  show?: (value: number) => string;
}

function Figure({ label, used, limit, show = String }: FigureProps): ReactNode {
  return (
    <div>
      <dt>{label}</dt>
      <dd>
        <strong>{show(used)}</strong>
        {typeof limit === 'number' && <progress aria-label={label} value={used} max={limit} />}
        {limit !== undefined && <small>{limit === null ? 'No limit' : `of ${show(limit)}`}</small>}
      </dd>
    </div>
  );
}

export function Usage({ usage, limits }: TenantAccount): ReactNode {
  return (
    <Topic
      title="Usage"
      about="Whoever operates the service sets the limits. A day starts at midnight, UTC."
    >
      <dl className={styles.figures}>
        <Figure label="Jobs today" used={usage.jobsToday} limit={limits.jobsPerDay} />
        <Figure
          label="Storage"
          used={usage.storageBytes}
          limit={limits.storageMb && limits.storageMb * BYTES_PER_MB}
          show={(bytes) => `${decimal(bytes / BYTES_PER_MB, 1)} MB`}
        />
        <Figure label="Jobs stored" used={usage.jobsStored} />
        <Figure label="Requests allowed a minute" used={limits.requestsPerMinute} />
      </dl>
    </Topic>
  );
}

async function exportShop(): Promise<void> {
  const zip = await (await request('/v1/tenant/export')).blob();
  saveFile(`proveout-${new Date().toISOString().slice(0, 10)}.zip`, zip);
}

export function ShopData({ name, usage }: TenantAccount): ReactNode {
  const exporting = useMutation({ mutationFn: exportShop });
  const [typed, setTyped] = useState<string>();

  async function deleteShop(): Promise<void> {
    await send('POST', '/v1/tenant/deletion', { name: typed });
    signOut(`${name} has been deleted.`);
  }

  return (
    <Topic title="Your data" about="Take it with you, or remove it for good.">
      <p>The export is one zip with every program, report, library and record of the shop.</p>
      {exporting.error && <Alert>{exporting.error.message}</Alert>}
      <Actions>
        <Button icon={Download} disabled={exporting.isPending} onClick={() => exporting.mutate()}>
          {exporting.isPending ? 'Exporting…' : 'Export everything'}
        </Button>
        <Button icon={Trash2} onClick={() => setTyped('')}>
          Delete the shop…
        </Button>
      </Actions>
      {typed !== undefined && (
        <ConfirmDialog
          title={`Delete ${name}?`}
          action="Delete everything"
          danger
          disabled={typed !== name}
          onConfirm={deleteShop}
          onClose={() => setTyped(undefined)}
        >
          <p>
            This removes {formatCount(usage.jobsStored, 'job')}, the libraries, every user and key,
            and the audit log. It cannot be undone, so export first.
          </p>
          <TextField
            label="Type the shop’s name to confirm"
            autoComplete="off"
            value={typed}
            onChange={setTyped}
          />
        </ConfirmDialog>
      )}
    </Topic>
  );
}
