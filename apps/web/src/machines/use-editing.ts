import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { type Dispatch, type SetStateAction, useState } from 'react';
import { useNavigate } from 'react-router';
import { queryClient } from '../api/query-client';
import { isOvertaken } from '../api/request';
import { AFTER_SAVING } from '../design/leave-guard';
import { toast } from '../design/toast';
import { type MachineDraft, titleOf } from './draft';
import { machineQueries, saveMachine, type StoredMachine } from './machines-api';

export interface Editing {
  draft: MachineDraft;
  setDraft: Dispatch<SetStateAction<MachineDraft>>;
  /** The version that the draft began as. A new machine has none. */
  stored: StoredMachine | undefined;
  isChanged: boolean;
  /** Counts the times that the whole draft was replaced, after which the form starts afresh. */
  generation: number;
  replace: (draft: MachineDraft) => void;
  discard: () => void;
  /** Takes over a version that was stored another way. */
  adopt: (stored: StoredMachine) => void;
  saving: UseMutationResult<void, Error, void>;
}

export function useEditing(start: MachineDraft, opened: StoredMachine | undefined): Editing {
  const navigate = useNavigate();
  const [stored, setStored] = useState(opened);
  const [unchanged, setUnchanged] = useState(start);
  const [draft, setDraft] = useState(start);
  const [generation, setGeneration] = useState(0);
  const [warnedOf, setWarnedOf] = useState(0);

  async function store(): Promise<StoredMachine> {
    if (!stored) return saveMachine(draft);
    try {
      return await saveMachine(draft, stored.id, Math.max(stored.version, warnedOf));
    } catch (cause) {
      if (!isOvertaken(cause)) throw cause;
      await queryClient.invalidateQueries({ queryKey: ['machines', stored.id] });
      const latest = await queryClient.fetchQuery(machineQueries.latest(stored.id));
      setWarnedOf(latest.version);
      throw new Error(
        `Someone saved version ${latest.version} while you were editing. Look at it under Versions. ` +
          'If you save again, yours takes its place and theirs stays in the history.',
        { cause },
      );
    }
  }

  const saving = useMutation({
    async mutationFn() {
      const saved = await store();
      toast(`Saved ${titleOf(draft.profile)} as version ${saved.version}.`);
      if (!stored)
        return navigate(`../${saved.id}`, { relative: 'path', replace: true, state: AFTER_SAVING });
      setStored(saved);
      setUnchanged(saved);
    },
  });

  function replace(next: MachineDraft): void {
    setDraft(next);
    setGeneration((count) => count + 1);
    saving.reset();
  }

  function adopt(next: StoredMachine): void {
    setStored(next);
    setUnchanged(next);
    replace(next);
  }

  const isChanged =
    draft.meshes !== unchanged.meshes ||
    JSON.stringify(draft.profile) !== JSON.stringify(unchanged.profile);
  return {
    draft,
    setDraft,
    stored,
    isChanged,
    generation,
    replace,
    discard: () => replace(unchanged),
    adopt,
    saving,
  };
}
