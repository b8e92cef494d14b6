import type { AuditEntry } from '@proveout/contracts';

type Details = AuditEntry['details'];

const SETTING_NAMES: Partial<Record<string, string>> = {
  timeZone: 'time zone',
  nightStart: 'start of night',
  nightEnd: 'end of night',
  summaryEmails: 'summary mail',
  retentionDays: 'days of retention',
  jobsPerDay: 'jobs a day',
  storageMb: 'storage in MB',
  requestsPerMinute: 'requests a minute',
  origin: 'address',
  eventTypes: 'events',
};

function show(value: unknown): string {
  if (Array.isArray(value)) return value.map(show).join(', ') || 'none';
  if (value === null || value === undefined) return 'none';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

const listed = (details: Details): string =>
  Object.entries(details)
    .map(([name, value]) => `${SETTING_NAMES[name] ?? name}: ${show(value)}`)
    .join('; ');

const counted = (count: unknown): string => `${show(count)} job${count === 1 ? '' : 's'}`;

/** `{name}` stands for a detail, `{subject}` for the thing's name and `{*}` for every detail. */
const SENTENCES: Partial<Record<string, string | ((details: Details) => string)>> = {
  'job.submitted': ({ main, rerunOf }) =>
    rerunOf ? `ran ${show(main)} again` : `submitted ${show(main)}`,
  'job.cancelled': 'cancelled the job for {main}',
  'job.deleted': 'deleted the job for {main}',
  'job.expired': ({ jobIds, retentionDays }) =>
    `deleted ${counted((jobIds as unknown[]).length)} older than ${show(retentionDays)} days`,
  'job.machines-compared': 'compared machines for {main}',
  'job.signed-off': 'signed off a job',
  'job.sign-off-withdrawn': 'withdrew the sign-off of a job',
  'finding.accepted': 'accepted a {code} finding: “{reason}”',
  'acceptance.withdrawn': 'withdrew the acceptance of a {code} finding',
  'batch.submitted': ({ jobs }) => `submitted a batch of ${counted(jobs)}`,
  'batch.cancelled': ({ jobs }) => `cancelled ${counted(jobs)} of a batch`,
  'machine.created': 'added the machine {subject}',
  'machine.revised': 'saved version {version} of the machine {subject}',
  'machine.calibrated': 'accepted a calibration as version {version} of the machine {subject}',
  'calibration.started': 'started a calibration of the machine {subject}',
  'actual-time.recorded': 'recorded an actual time of {actualS} s',
  'actual-time.withdrawn': 'withdrew an actual time of {actualS} s',
  'tool-table.created': 'added the tool table {subject}',
  'tool-table.revised': 'saved version {version} of the tool table {subject}',
  'fixture.created': 'added the fixture {subject}',
  'fixture.revised': 'saved version {version} of the fixture {subject}',
  'key.created': 'created the API key “{name}”, allowing {scopes}',
  'key.revoked': 'revoked the API key “{name}”',
  'invitation.created': 'invited {email} as {role}',
  'invitation.withdrawn': 'withdrew the invitation of {email}',
  'invitation.accepted': 'accepted an invitation',
  'user.created': 'added the user {email} as {role}',
  'user.changed': ({ email, from, to }) => {
    const changes = Object.entries(to as Details).flatMap(([field, value]) => {
      const before = (from as Details)[field];
      return value === before ? [] : `${field} from ${show(before)} to ${show(value)}`;
    });
    return changes.length > 0
      ? `changed ${show(email)}: ${changes.join('; ')}`
      : `saved ${show(email)} unchanged`;
  },
  'user.removed': 'removed the user {email}',
  'user.signed-in': 'signed in from {network}',
  'user.signed-out': 'signed out',
  'user.sign-in-failed': 'failed to sign in as {email} from {network}',
  'user.password-changed': 'changed their password',
  'user.password-reset': 'reset their password',
  'user.reset-requested': 'asked for a password reset for {email}',
  'machine.archived': 'archived the machine {subject}',
  'machine.restored': 'restored the machine {subject}',
  'tool-table.archived': 'archived the tool table {subject}',
  'tool-table.restored': 'restored the tool table {subject}',
  'fixture.archived': 'archived the fixture {subject}',
  'fixture.restored': 'restored the fixture {subject}',
  'webhook.created': 'added a webhook to {origin}',
  'webhook.changed': 'changed a webhook ({*})',
  'webhook.secret-rotated': 'replaced the secret of a webhook',
  'webhook.tested': 'sent a test to a webhook',
  'webhook.retried': 'sent a delivery again',
  'webhook.disabled': 'switched off a webhook that answered {status}',
  'webhook.abandoned': 'switched off a webhook that had taken nothing for three days',
  'webhook.deleted': 'deleted the webhook to {origin}',
  'tenant.changed': 'changed the shop’s settings ({*})',
  'tenant.limits-set': 'set the shop’s limits ({*})',
  'tenant.exported': 'exported the shop’s data',
};

/** What the actor did, to follow their name. An action with no sentence shows as it is recorded. */
export function describeEntry(
  { action, details }: Pick<AuditEntry, 'action' | 'details'>,
  subject = '',
): string {
  const sentence = SENTENCES[action];
  if (!sentence) return `recorded ${action}${listed(details) && ` (${listed(details)})`}`;
  if (typeof sentence === 'function') return sentence(details);
  const values: Details = { ...details, subject: subject && `“${subject}”`, '*': listed(details) };
  return sentence.replace(/\{(\w+|\*)\}/g, (_, name: string) => show(values[name])).trimEnd();
}
