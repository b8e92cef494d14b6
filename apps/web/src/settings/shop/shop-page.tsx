import { emailSchema, type TenantAccount, type TenantChange } from '@proveout/contracts';
import { useQuery } from '@tanstack/react-query';
import { TriangleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { FieldRow, SelectField, TextField } from '../../design/field';
import { Notice } from '../../design/notice';
import { NumberField } from '../../design/number-field';
import { PageHeader } from '../../design/page-header';
import { Loaded } from '../../design/states';
import { formatCount } from '../../format/quantities';
import { change, settingsQueries } from '../settings-api';
import { TopicForm } from '../topic';
import { ShopData, Usage } from './shop-data';

const save = (settings: TenantChange): Promise<void> => change('PATCH', '/v1/tenant', settings);

export function ShopPage(): ReactNode {
  return (
    <>
      <PageHeader title="Shop" detail="These settings hold for everyone in it." />
      <Loaded query={useQuery(settingsQueries.shop)} subject="the shop’s settings">
        {(shop) => (
          <>
            <Place {...shop} />
            <Night {...shop} />
            <Retention {...shop} />
            <Usage {...shop} />
            <ShopData {...shop} />
          </>
        )}
      </Loaded>
    </>
  );
}

function Place(shop: TenantAccount): ReactNode {
  const [name, setName] = useState(shop.name);
  const [timeZone, setTimeZone] = useState(shop.timeZone);
  const zones = [...new Set(['UTC', shop.timeZone, ...Intl.supportedValuesOf('timeZone')])].sort();
  return (
    <TopicForm
      title="Name and place"
      about="The night window and the times in mail follow the time zone."
      done="The name and time zone are saved."
      canSave={name.trim() !== shop.name || timeZone !== shop.timeZone}
      onSave={() => save({ name, timeZone })}
    >
      <FieldRow>
        <TextField label="Shop name" required maxLength={200} value={name} onChange={setName} />
        <SelectField
          label="Time zone"
          options={zones.map((value) => ({ value, label: value.replaceAll('_', ' ') }))}
          value={timeZone}
          onChange={setTimeZone}
        />
      </FieldRow>
    </TopicForm>
  );
}

function Night(shop: TenantAccount): ReactNode {
  const [nightStart, setStart] = useState(shop.nightStart);
  const [nightEnd, setEnd] = useState(shop.nightEnd);
  const [recipients, setRecipients] = useState(shop.summaryEmails.join(', '));
  const [typing, setTyping] = useState(false);
  const summaryEmails = recipients.split(/[\s,;]+/).filter(Boolean);
  const wrong = summaryEmails.find((address) => !emailSchema.safeParse(address).success);
  const flaw = wrong && `“${wrong}” is no e-mail address.`;
  const isChanged =
    nightStart !== shop.nightStart ||
    nightEnd !== shop.nightEnd ||
    String(summaryEmails) !== String(shop.summaryEmails);
  return (
    <TopicForm
      title="Overnight"
      about="Overnight jobs wait for this window. Each finished batch is summed up by mail."
      done="The overnight settings are saved."
      canSave={isChanged}
      onSave={() => save({ nightStart, nightEnd, summaryEmails })}
    >
      <FieldRow>
        <TextField
          label="Night starts"
          type="time"
          required
          value={nightStart}
          onChange={setStart}
        />
        <TextField label="Night ends" type="time" required value={nightEnd} onChange={setEnd} />
      </FieldRow>
      <TextField
        label="Mail the summary to"
        hint="Up to 20 addresses, with commas between. The service must have a mail server."
        inputMode="email"
        ref={(input) => input?.setCustomValidity(flaw ?? '')}
        error={typing ? undefined : flaw}
        value={recipients}
        onChange={setRecipients}
        onFocus={() => setTyping(true)}
        onBlur={() => setTyping(false)}
      />
    </TopicForm>
  );
}

function Retention(shop: TenantAccount): ReactNode {
  const [days, setDays] = useState(shop.retentionDays ?? undefined);
  const isShorter = days !== undefined && days < (shop.retentionDays ?? Infinity);
  return (
    <TopicForm
      title="Retention"
      about="A job is deleted, with its files and report, this long after it ends."
      done="The retention is saved."
      canSave={(days ?? null) !== shop.retentionDays}
      onSave={() => save({ retentionDays: days ?? null })}
    >
      <NumberField
        label="Keep jobs for"
        unit="days"
        optional
        integer
        min={1}
        max={36_500}
        hint="Leave it empty to keep them for ever."
        value={days}
        onChange={setDays}
      />
      {isShorter && (
        <Notice tone="caution" icon={TriangleAlert}>
          Once you save, jobs older than {formatCount(days, 'day')} will be deleted for good.
        </Notice>
      )}
    </TopicForm>
  );
}
