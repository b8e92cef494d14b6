import { MACHINE_PARAMETERS, type MachineParameter } from '@proveout/verify';
import { type ReactNode, useState } from 'react';
import { Card } from '../../design/card';
import { NumberField } from '../../design/number-field';
import { patch, unlessEmpty } from '../draft';
import { checkProfile } from '../flaws';
import { AddByNumber } from './add-by-number';
import styles from './form.module.css';
import type { ProfileForm } from './profile-form';

const KNOWN: Readonly<Partial<Record<string, MachineParameter>>> = MACHINE_PARAMETERS;

const WITH_EFFECT = Object.keys(KNOWN).filter(
  (number) => !KNOWN[number]?.effect.startsWith('None'),
);

export function ParameterFields({ profile, base, flaws, change }: ProfileForm): ReactNode {
  // A row stays while its field is emptied and filled again.
  const [listed, setListed] = useState([
    ...new Set([...WITH_EFFECT, ...Object.keys(profile.parameters ?? {})]),
  ]);
  const flawOf = (number: string): string | undefined =>
    listed.includes(number)
      ? `MP${number} is in the list.`
      : checkProfile({ parameters: { [number]: 0 } }).flaws.get(`parameters.${number}`);
  return (
    <>
      <p className="muted">
        Copy those of the control’s user parameters that differ from the defaults in grey. They are
        always metric.
      </p>
      <Card flush>
        {listed
          .toSorted((a, b) => Number(a) - Number(b))
          .map((number) => (
            <div key={number} className={styles.parameter}>
              <div>
                <strong>MP{number}</strong> {KNOWN[number]?.name}
                <p>{KNOWN[number]?.effect ?? 'Stored with the machine.'}</p>
              </div>
              <NumberField
                label={`MP${number}`}
                hideLabel
                optional
                value={profile.parameters?.[number]}
                placeholder={base.parameters[number] ?? KNOWN[number]?.default}
                error={flaws.get(`parameters.${number}`)}
                onChange={(value) =>
                  change({
                    parameters: unlessEmpty(patch(profile.parameters, { [number]: value })),
                  })
                }
              />
            </div>
          ))}
      </Card>
      <AddByNumber
        title="Add a parameter"
        example="7680 or 810.2"
        flawOf={flawOf}
        onAdd={(number) => setListed([...listed, number])}
      />
    </>
  );
}
