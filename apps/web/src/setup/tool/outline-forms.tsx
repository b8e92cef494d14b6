import type { ProfilePoint } from '@proveout/contracts';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Actions } from '../../design/actions';
import { Button } from '../../design/button';
import { Menu } from '../../design/menu';
import { Alert } from '../../design/states';
import shared from '../setup.module.css';
import type { Editing } from '../solid-fields';
import { HOLDER_PRESETS, type Holder } from './holder-presets';
import { type StepColumn, StepsForm } from './steps-form';

const NEW_STEP = { radius: 15, length: 20 };

const SECTION: readonly StepColumn<Holder[number]>[] = [
  { field: 'radius', label: 'Bottom Ø', isDiameter: true, positive: true },
  {
    field: 'topRadius',
    label: 'Top Ø',
    isDiameter: true,
    positive: true,
    optional: true,
  },
  { field: 'length', label: 'Length', positive: true },
];

const POINT: readonly StepColumn<ProfilePoint>[] = [
  { field: 'radius', label: 'Radius' },
  { field: 'height', label: 'Height' },
  { field: 'arcRadius', label: 'Arc radius', optional: true },
];

export function HolderForm(editing: Editing<Holder>): ReactNode {
  const { value: steps, onChange } = editing;
  const top = steps.at(-1);
  const next = { ...NEW_STEP, radius: top?.topRadius ?? top?.radius ?? NEW_STEP.radius };
  return (
    <>
      <StepsForm {...editing} noun="step" columns={SECTION} fewest={0} />
      <Actions>
        <Button icon={Plus} onClick={() => onChange([...steps, next])}>
          Add a step
        </Button>
        <Menu
          label="Start from an example"
          showLabel
          items={HOLDER_PRESETS.map(({ label, holder }) => ({
            label,
            onSelect: () => onChange(holder),
          }))}
        />
      </Actions>
      <p className={shared.hint}>
        Steps run from the holder’s face up, and a top Ø makes a cone. The examples are only
        illustrative: measure yours.
      </p>
    </>
  );
}

export function ProfileForm(editing: Editing<ProfilePoint[]>): ReactNode {
  const { value: points, flaws, onChange } = editing;
  const { radius, height } = points[points.length - 1];
  return (
    <>
      <StepsForm {...editing} noun="point" columns={POINT} fewest={2} />
      {flaws.own && <Alert>The outline: {flaws.own}</Alert>}
      <Actions>
        <Button
          icon={Plus}
          onClick={() => onChange([...points, { radius, height: height + radius }])}
        >
          Add a point
        </Button>
        <p className={shared.hint}>
          From the tip up. A positive arc bulges; a negative one is hollow.
        </p>
      </Actions>
    </>
  );
}
