import { CONTROL_MODELS, DEFAULT_SPINDLE_EFFICIENCY } from '@proveout/contracts';
import { BUILT_IN_MACHINE_NAMES } from '@proveout/machine';
import type { ReactNode } from 'react';
import { Card } from '../../design/card';
import { FieldRow, SelectField, TextField } from '../../design/field';
import { LengthField, VectorField } from '../../design/length-field';
import { NumberField, type NumberLook, type NumberValue } from '../../design/number-field';
import { patch, unlessEmpty } from '../draft';
import { flawWithin } from '../flaws';
import { BUILT_IN_TITLES, CONTROL_NAMES } from '../wording';
import { COORDINATE, type ProfileForm } from './profile-form';

const CONTROLS = CONTROL_MODELS.map((value) => ({ value, label: CONTROL_NAMES[value] }));
const BUILT_INS = BUILT_IN_MACHINE_NAMES.map((value) => ({ value, label: BUILT_IN_TITLES[value] }));

type Binding = NumberValue & Omit<NumberLook, 'label'>;
type PlainNumber = 'toolChangeS' | 'blockTimeMs' | 'pathToleranceMm' | 'nearMissMm';

export function GeneralFields({ profile, base, flaws, change }: ProfileForm): ReactNode {
  const number = (field: PlainNumber): Binding => ({
    optional: true,
    min: 0,
    value: profile[field],
    placeholder: base[field],
    error: flaws.get(field),
    onChange: (value?: number) => change({ [field]: value }),
  });
  const spindle = (field: keyof typeof base.spindle): Binding => ({
    optional: true,
    positive: true,
    value: profile.spindle?.[field],
    placeholder: base.spindle[field],
    error: flaws.get(`spindle.${field}`),
    onChange: (value?: number) =>
      change({ spindle: unlessEmpty(patch(profile.spindle, { [field]: value })) }),
  });
  const m91Origin = profile.m91Origin ?? base.m91Origin;
  return (
    <>
      <Card title="Machine">
        <TextField
          label="Name"
          required
          maxLength={200}
          value={profile.name ?? ''}
          error={flaws.get('name')}
          onChange={(name) => change({ name: name || undefined })}
        />
        <FieldRow>
          <SelectField
            label="Control"
            hint="A function that it lacks is an error."
            options={CONTROLS}
            value={profile.control ?? base.control}
            onChange={(control) => change({ control })}
          />
          <SelectField<string>
            label="Defaults from"
            hint="Gives every value that you leave empty."
            error={flaws.get('extends')}
            options={BUILT_INS}
            value={base.extends}
            onChange={(builtIn) => change({ extends: builtIn })}
          />
        </FieldRow>
      </Card>
      <Card title="Spindle and tool change">
        <FieldRow>
          <NumberField label="Highest spindle speed" unit="rpm" {...spindle('maxRpm')} />
          <NumberField label="Spindle run-up" unit="rpm/s" {...spindle('runUpRpmPerS')} />
          <NumberField
            label="Tool change time"
            unit="s"
            hint="Without the way there."
            max={3600}
            {...number('toolChangeS')}
          />
        </FieldRow>
        <FieldRow>
          <NumberField
            label="Spindle power"
            unit="kW"
            hint="Heavier cuts are a warning."
            max={1000}
            {...spindle('powerKw')}
          />
          <NumberField
            label="Spindle torque"
            unit="Nm"
            hint="Limits the power at low speed."
            {...spindle('torqueNm')}
          />
          <NumberField
            label="Spindle efficiency"
            hint="The share that reaches the cut."
            min={0.1}
            max={1}
            {...spindle('efficiency')}
            placeholder={DEFAULT_SPINDLE_EFFICIENCY}
          />
        </FieldRow>
        <FieldRow>
          {(['X', 'Y', 'Z'] as const).map((axis) => (
            <LengthField
              key={axis}
              label={`Tool change at ${axis}`}
              optional
              {...COORDINATE}
              value={profile.toolChangePosition?.[axis]}
              placeholder={
                base.toolChangePosition?.[axis] ?? (axis === 'Z' ? 'Not given' : 'Stays')
              }
              error={flaws.get(`toolChangePosition.${axis}`)}
              onChange={(mm) =>
                change({
                  toolChangePosition: unlessEmpty(
                    patch(profile.toolChangePosition, { [axis]: mm }),
                  ),
                })
              }
            />
          ))}
        </FieldRow>
      </Card>
      <Card title="Motion">
        <FieldRow>
          <NumberField
            label="Block time"
            unit="ms"
            hint="The least that a block takes."
            max={1000}
            {...number('blockTimeMs')}
          />
          <LengthField
            label="Path tolerance"
            hint="Where the program sets none."
            max={10}
            {...number('pathToleranceMm')}
          />
          <LengthField
            label="Near miss"
            hint="Coming nearer is a warning."
            max={100}
            {...number('nearMissMm')}
          />
        </FieldRow>
        <VectorField
          label="M91 origin"
          optional
          {...COORDINATE}
          value={profile.m91Origin}
          placeholder={base.m91Origin}
          error={flawWithin(flaws, 'm91Origin')}
          onChange={(origin) => change({ m91Origin: origin })}
        />
        <VectorField
          label="M92 origin"
          optional
          {...COORDINATE}
          value={profile.m92Origin}
          placeholder={base.m92Origin ?? m91Origin}
          error={flawWithin(flaws, 'm92Origin')}
          onChange={(origin) => change({ m92Origin: origin })}
        />
      </Card>
    </>
  );
}
