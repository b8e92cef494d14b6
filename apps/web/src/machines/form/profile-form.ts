import type { MachineProfile } from '@proveout/contracts';
import { MAX_COORDINATE_MM } from '@proveout/contracts';
import type { Machine } from '@proveout/machine';
import type { MachineDraft } from '../draft';
import type { Flaws } from '../flaws';

/** What every section of the form is given. */
export interface ProfileForm extends MachineDraft {
  /** The built-in whose values hold where a field is empty. */
  base: Machine;
  flaws: Flaws;
  change: (changes: MachineProfile) => void;
  setDraft: (change: (draft: MachineDraft) => MachineDraft) => void;
}

export const COORDINATE = { min: -MAX_COORDINATE_MM, max: MAX_COORDINATE_MM };
