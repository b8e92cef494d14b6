import type { ChainJoint, ControlModel, KinematicChain } from '@proveout/contracts';
import type { BuiltInMachineName } from '@proveout/machine';

export const CONTROL_NAMES: Readonly<Record<ControlModel, string>> = {
  tnc426: 'TNC 426',
  tnc430: 'TNC 430',
  itnc530: 'iTNC 530',
  tnc640: 'TNC 640',
  any: 'Any control',
};

export const BUILT_IN_TITLES: Readonly<Record<BuiltInMachineName, string>> = {
  'generic-3axis': 'Three axes',
  'generic-4axis': 'Four axes, A table',
  'generic-5axis-ac-table': 'Five axes, A/C table',
  'generic-5axis-bc-head': 'Five axes, B/C head',
  'illustrative-vertical-mill': 'Vertical mill',
  'illustrative-trunnion': 'Trunnion machine',
  'illustrative-swivel-head': 'Swivel-head machine',
};

export const SIDE_NAMES: Readonly<Record<keyof KinematicChain, string>> = {
  table: 'Workpiece',
  tool: 'Spindle',
};

const lettersOf = (joints: readonly ChainJoint[]): string =>
  joints.map(({ axis }) => axis).join(' ');

export const describeChain = ({ table, tool }: KinematicChain): string =>
  [table.length > 0 && `table ${lettersOf(table)}`, tool.length > 0 && `head ${lettersOf(tool)}`]
    .filter(Boolean)
    .join(' · ');
