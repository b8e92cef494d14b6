import { MACHINE_AXES, type MachineAxisName } from '@proveout/contracts';
import type { MachineAxis } from '@proveout/machine';
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Actions } from '../../design/actions';
import { IconButton } from '../../design/button';
import { Card } from '../../design/card';
import { LengthField } from '../../design/length-field';
import { Menu } from '../../design/menu';
import { NumberField } from '../../design/number-field';
import { axesOf, defaultsOf, isRotary, withoutAxis } from '../axes';
import { patch } from '../draft';
import styles from './form.module.css';
import { COORDINATE, type ProfileForm } from './profile-form';

const QUANTITIES: readonly { field: keyof MachineAxis; label: string; per?: string }[] = [
  { field: 'min', label: 'Lower limit' },
  { field: 'max', label: 'Upper limit' },
  { field: 'rapid', label: 'Rapid', per: 'min' },
  { field: 'accel', label: 'Acceleration', per: 's²' },
  { field: 'jerk', label: 'Jerk', per: 's³' },
];

export function AxisFields(form: ProfileForm): ReactNode {
  const { profile, base, change } = form;
  const present = axesOf(profile, base);
  const additions = MACHINE_AXES.filter((name) => !present.includes(name)).map((name) => ({
    label: `${name}, ${isRotary(name) ? 'rotary' : 'parallel'}`,
    onSelect: () => change({ axes: patch(profile.axes, { [name]: {} }) }),
  }));
  return (
    <>
      <p className="muted">
        Copy the software limits as the REF display shows them, and the rates from the data sheet.
        An axis that turns without end has no limits.
      </p>
      <Card flush>
        {present.map((name) => (
          <Axis key={name} name={name} {...form} />
        ))}
      </Card>
      {additions.length > 0 && (
        <Actions>
          <Menu label="Add an axis" icon={Plus} showLabel items={additions} />
        </Actions>
      )}
    </>
  );
}

function Axis({
  name,
  profile,
  base,
  flaws,
  change,
  setDraft,
}: ProfileForm & { name: MachineAxisName }): ReactNode {
  const own = profile.axes?.[name];
  const defaults = defaultsOf(name, base);
  const remove = (): void =>
    setDraft((draft) => ({ ...draft, profile: withoutAxis(draft.profile, base, name) }));
  return (
    <div className={styles.axis} role="group" aria-label={`${name} axis`}>
      <div className={styles.margin}>
        <span className={styles.letter}>{name}</span>
        {!'XYZ'.includes(name) && (
          <IconButton icon={Trash2} label={`Remove the ${name} axis`} onClick={remove} />
        )}
      </div>
      <div className={styles.quantities}>
        {QUANTITIES.map(({ field, label, per }) => {
          const input = {
            ...(per ? { positive: true } : COORDINATE),
            label,
            optional: true as const,
            value: own?.[field],
            placeholder: defaults?.[field] ?? 'None',
            error:
              flaws.get(`axes.${name}.${field}`) ??
              (field === 'max' && flaws.has(`axes.${name}`)
                ? 'Must be above the lower limit.'
                : undefined),
            onChange: (value?: number) =>
              change({ axes: patch(profile.axes, { [name]: patch(own, { [field]: value }) }) }),
          };
          return isRotary(name) ? (
            <NumberField key={field} {...input} unit={per ? `°/${per}` : '°'} />
          ) : (
            <LengthField key={field} {...input} per={per} />
          );
        })}
      </div>
    </div>
  );
}
