import {
  CUTTING_ENERGY_RANGE,
  MATERIALS,
  MATERIAL_NAMES,
  type Setup,
  cuttingEnergyJPerMm3,
} from '@proveout/contracts';
import type { ReactNode } from 'react';
import { FieldRow, SelectField } from '../design/field';
import { NumberField } from '../design/number-field';
import type { Editing } from './solid-fields';

type Material = Setup['material'];

const CHOICES = [
  { value: 'none', label: 'Not given' },
  ...MATERIAL_NAMES.map((value) => ({ value, label: MATERIALS[value].label })),
  { value: 'own', label: 'Another material' },
] as const;

export const describeMaterial = (material: Material): string | undefined =>
  typeof material === 'number' ? `${material} J/mm³` : material && MATERIALS[material]?.label;

export function MaterialFields({ value, flaws, onChange }: Editing<Material>): ReactNode {
  // A setup file may name a material that is not in the table.
  const energy = flaws.count > 0 ? undefined : value && cuttingEnergyJPerMm3(value);
  function choose(choice: (typeof CHOICES)[number]['value']): void {
    if (choice === 'own') onChange(energy ?? MATERIALS['mild-steel'].energyJPerMm3);
    else onChange(choice === 'none' ? undefined : choice);
  }
  return (
    <FieldRow>
      <SelectField
        label="Material"
        hint="For the check of spindle power."
        error={flaws.at()}
        options={CHOICES}
        value={typeof value === 'number' ? 'own' : (value ?? 'none')}
        onChange={choose}
      />
      {value !== undefined && (
        <NumberField
          label="Specific cutting energy"
          unit="J/mm³"
          hint={typeof value === 'number' ? 'kc in N/mm², over 1000.' : 'A rule of thumb.'}
          {...CUTTING_ENERGY_RANGE}
          value={energy}
          onChange={onChange}
        />
      )}
    </FieldRow>
  );
}
