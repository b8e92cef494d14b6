import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { machinesQuery, meQuery } from '../api/shop';
import { Card } from '../design/card';
import { Field, SelectField } from '../design/field';
import { Alert } from '../design/states';
import shared from '../setup/setup.module.css';
import type { Draft } from './use-draft';
import type { Surroundings } from './use-surroundings';

export function MachineStep({ draft, around }: { draft: Draft; around: Surroundings }): ReactNode {
  const builtIn = useQuery(meQuery).data?.builtInMachines ?? [];
  const { data: machines = [], error } = useQuery(machinesQuery);
  const failure = error?.message ?? around.libraryError;
  return (
    <Card title="2. Where it runs">
      <div className={shared.pair}>
        <Field label="Machine" hint="Your own profile has its travel, and gives a truer time.">
          {(control) => (
            <select
              {...control}
              value={draft.options.machine ?? ''}
              onChange={({ target }) => draft.change({ machine: target.value || undefined })}
            >
              <option value="">A generic one that fits</option>
              {machines.length > 0 && (
                <optgroup label="Your machines">
                  {machines.map(({ id, name }) => (
                    <option key={id} value={id}>
                      {name ?? id}
                    </option>
                  ))}
                </optgroup>
              )}
              <optgroup label="Built in">
                {builtIn.map((name) => (
                  <option key={name}>{name}</option>
                ))}
              </optgroup>
            </select>
          )}
        </Field>
        {around.toolTables.length > 0 && (
          <SelectField
            label="Tool table"
            hint="From the library, with its holders."
            options={[
              { value: '', label: 'None' },
              ...around.toolTables.map(({ id, name }) => ({ value: id, label: name })),
            ]}
            value={around.toolTable?.id ?? ''}
            onChange={(id) => draft.change({ toolTable: id || undefined })}
          />
        )}
      </div>
      {failure && <Alert>The libraries could not be listed. {failure}</Alert>}
    </Card>
  );
}
