import type { MachineProfile } from '@proveout/contracts';
import { type BuiltInMachineName, resolveMachine } from '@proveout/machine';

export const isIllustrative = (name: string): boolean => name.startsWith('illustrative-');

/** An illustrative machine is copied, not extended: its invented limits must be removable. */
export function startFrom(builtIn: BuiltInMachineName): MachineProfile {
  if (!isIllustrative(builtIn)) return { extends: builtIn };
  const { extends: base, name, parameters, ...copied } = resolveMachine(builtIn);
  return copied;
}
