import type { BuilderFunctions, HarmlessFunction } from '@proveout/contracts';
import { Trash2, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../design/button';
import { Card } from '../../design/card';
import { Checkbox } from '../../design/checkbox';
import { FieldRow, SelectField, TextField } from '../../design/field';
import { Notice } from '../../design/notice';
import { NumberField } from '../../design/number-field';
import { Alert } from '../../design/states';
import { patch, unlessEmpty } from '../draft';
import { checkProfile, flawWithin } from '../flaws';
import { AddByNumber } from './add-by-number';
import styles from './form.module.css';
import type { ProfileForm } from './profile-form';

type Entry = HarmlessFunction & { active?: 'DEF' | 'CALL' };

const KINDS = {
  mFunctions: {
    title: 'M functions',
    add: 'Add an M function',
    prefix: 'M',
    example: '50',
    fresh: {},
    note: 'Others give a warning',
  },
  cycles: {
    title: 'Cycles',
    add: 'Add a cycle',
    prefix: 'Cycle ',
    example: '310',
    fresh: { active: 'DEF' },
    note: 'Others make a job incomplete',
  },
};

const MOMENTS = [
  { value: 'DEF', label: 'Where defined' },
  { value: 'CALL', label: 'At each call' },
] as const;

export function BuilderFields({ profile, base, flaws, change }: ProfileForm): ReactNode {
  const builder = profile.builder ?? base.builder ?? {};
  const edit = (changes: BuilderFunctions): void =>
    change({ builder: unlessEmpty(patch(builder, changes)) });
  return (
    <>
      <Notice tone="caution" icon={TriangleAlert}>
        Declare only those of the builder’s functions that move no axis. Proveout counts their time
        and checks nothing else.
      </Notice>
      {(['mFunctions', 'cycles'] as const).map((kind) => (
        <Declared
          key={kind}
          kind={kind}
          entries={builder[kind] ?? {}}
          flaw={flawWithin(flaws, `builder.${kind}`)}
          onChange={(entries) => edit({ [kind]: unlessEmpty(entries) })}
        />
      ))}
      <Card title="PLC calls">
        <Checkbox
          label="FN 19, FN 20 and FN 29 move nothing on this machine"
          checked={Boolean(builder.plc)}
          onChange={(declared) => edit({ plc: declared ? {} : undefined })}
        />
        {builder.plc && <EntryFields entry={builder.plc} onChange={(plc) => edit({ plc })} />}
      </Card>
    </>
  );
}

interface DeclaredProps {
  kind: keyof typeof KINDS;
  entries: Record<string, Entry>;
  flaw: string | undefined;
  onChange: (entries: Record<string, Entry>) => void;
}

function Declared({ kind, entries, flaw, onChange }: DeclaredProps): ReactNode {
  const { title, add, prefix, example, fresh, note } = KINDS[kind];
  const set = (number: string, entry?: Entry): void =>
    onChange(patch(entries, { [number]: entry }));
  const flawOf = (number: string): string | undefined =>
    Object.hasOwn(entries, number)
      ? `${prefix}${number} is declared already.`
      : flawWithin(checkProfile({ builder: { [kind]: { [number]: fresh } } }).flaws, 'builder');
  return (
    <Card title={title} note={note}>
      {flaw && <Alert>{flaw}</Alert>}
      {Object.entries(entries).map(([number, entry]) => (
        <div key={number} className={styles.entry} role="group" aria-label={prefix + number}>
          <strong>{prefix + number}</strong>
          <EntryFields entry={entry} onChange={(next) => set(number, next)} />
          <IconButton
            icon={Trash2}
            label={`Remove ${prefix}${number}`}
            onClick={() => set(number)}
          />
        </div>
      ))}
      <AddByNumber
        title={add}
        example={example}
        flawOf={flawOf}
        onAdd={(number) => set(number, fresh as Entry)}
      />
    </Card>
  );
}

function EntryFields({
  entry,
  onChange,
}: {
  entry: Entry;
  onChange: (entry: Entry) => void;
}): ReactNode {
  const edit = (changes: Entry): void => onChange(patch(entry, changes));
  return (
    <FieldRow>
      <TextField
        label="What it does"
        maxLength={200}
        value={entry.name ?? ''}
        onChange={(name) => edit({ name: name || undefined })}
      />
      <NumberField
        label="Time"
        unit="s"
        optional
        min={0}
        max={3600}
        placeholder={0}
        value={entry.seconds}
        onChange={(seconds) => edit({ seconds })}
      />
      {entry.active && (
        <SelectField
          label="Runs"
          options={MOMENTS}
          value={entry.active}
          onChange={(active) => edit({ active })}
        />
      )}
    </FieldRow>
  );
}
