import { z } from 'zod';

/** Rules of thumb for sharp tools and usual chips. A thin chip or a worn edge takes more. */
export const MATERIALS = {
  plastic: { label: 'Plastic', energyJPerMm3: 0.2 },
  aluminium: { label: 'Aluminium alloy', energyJPerMm3: 0.8 },
  brass: { label: 'Brass', energyJPerMm3: 1.1 },
  'cast-iron': { label: 'Grey cast iron', energyJPerMm3: 1.5 },
  'mild-steel': { label: 'Mild steel', energyJPerMm3: 2.2 },
  titanium: { label: 'Titanium alloy', energyJPerMm3: 2.5 },
  'alloy-steel': { label: 'Alloy steel', energyJPerMm3: 2.8 },
  'stainless-steel': { label: 'Stainless steel', energyJPerMm3: 3 },
  'nickel-alloy': { label: 'Nickel alloy', energyJPerMm3: 4.2 },
  'hardened-steel': { label: 'Hardened steel', energyJPerMm3: 5 },
} as const;

export type MaterialName = keyof typeof MATERIALS;

export const MATERIAL_NAMES = Object.keys(MATERIALS) as MaterialName[];

export const CUTTING_ENERGY_RANGE = { min: 0.01, max: 20 } as const;

const { min, max } = CUTTING_ENERGY_RANGE;
const NO_MATERIAL = {
  error: `give one of ${MATERIAL_NAMES.join(', ')}, or a specific cutting energy from ${min} to ${max} J/mm³`,
};

export const materialSchema = z.union(
  [z.enum(MATERIAL_NAMES), z.number().min(min, NO_MATERIAL).max(max, NO_MATERIAL)],
  NO_MATERIAL,
);

export const cuttingEnergyJPerMm3 = (material: z.infer<typeof materialSchema>): number =>
  typeof material === 'number' ? material : MATERIALS[material].energyJPerMm3;
