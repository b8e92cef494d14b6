import type { Recheck, RecheckRequest } from '@proveout/contracts';
import { type UseMutationResult, useMutation } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { requestJson } from '../api/request';
import { toast } from '../design/toast';
import { formatCount } from '../format/quantities';

/** Starts a re-check, and leads to its report. */
export function useRecheck(): UseMutationResult<Recheck, Error, RecheckRequest> {
  const navigate = useNavigate();
  return useMutation({
    mutationFn: (request) =>
      requestJson<Recheck>('/v1/rechecks', {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify(request),
      }),
    onSuccess({ batchId, remaining }) {
      if (remaining > 0)
        toast(
          `${formatCount(remaining, 'program')} did not fit this re-check. Start another later.`,
        );
      return navigate(`/batches/${batchId}/changes`);
    },
    onError: ({ message }) => toast(message, 'danger'),
  });
}
