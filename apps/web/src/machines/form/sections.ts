import type { MachineProfile } from '@proveout/contracts';
import type { ComponentType } from 'react';
import { AxisFields } from './axis-fields';
import { BodyList } from './body-list';
import { BuilderFields } from './builder-fields';
import { ChainFields } from './chain-fields';
import { GeneralFields } from './general-fields';
import { ParameterFields } from './parameter-fields';
import type { ProfileForm } from './profile-form';

interface Section {
  /** The field of the profile that it edits. The first takes all that have no section. */
  value: keyof MachineProfile;
  label: string;
  Fields: ComponentType<ProfileForm>;
}

export const SECTIONS: readonly Section[] = [
  { value: 'name', label: 'General', Fields: GeneralFields },
  { value: 'axes', label: 'Axes', Fields: AxisFields },
  { value: 'chain', label: 'Kinematics', Fields: ChainFields },
  { value: 'bodies', label: 'Bodies', Fields: BodyList },
  { value: 'builder', label: 'Functions', Fields: BuilderFields },
  { value: 'parameters', label: 'Parameters', Fields: ParameterFields },
];

export const sectionOf = (path: string): string =>
  (SECTIONS.find(({ value }) => value === path.split('.')[0]) ?? SECTIONS[0]).value;
