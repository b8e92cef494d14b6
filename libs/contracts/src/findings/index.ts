import { CHECK_CODES } from './check-codes';
import { COLLISION_CODES } from './collision-codes';
import { CONTROL_CODES } from './control-codes';
import { CYCLE_CODES } from './cycle-codes';
import { DESIGN_CODES } from './design-codes';
import { FLOW_CODES } from './flow-codes';
import { MISUSE_CODES } from './misuse-codes';
import { PATH_CODES } from './path-codes';
import { PROBE_CODES } from './probe-codes';
import { ROTARY_CODES } from './rotary-codes';
import { TOOL_CODES } from './tool-codes';
import { TRAVEL_CODES } from './travel-codes';

export type { CodeDefinition, Outcome } from './code';

export const FINDING_CODES = {
  ...CONTROL_CODES,
  ...PATH_CODES,
  ...CYCLE_CODES,
  ...FLOW_CODES,
  ...TOOL_CODES,
  ...PROBE_CODES,
  ...TRAVEL_CODES,
  ...ROTARY_CODES,
  ...COLLISION_CODES,
  ...MISUSE_CODES,
  ...CHECK_CODES,
  ...DESIGN_CODES,
};

export type FindingCode = keyof typeof FINDING_CODES;
