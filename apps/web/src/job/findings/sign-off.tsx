import type { Acceptance, AcceptanceList, Finding } from '@proveout/contracts';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { Signature, Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { jobQueries } from '../../api/jobs';
import { Button } from '../../design/button';
import { ConfirmDialog } from '../../design/dialog';
import { TextField } from '../../design/field';
import { toast } from '../../design/toast';
import { formatMoment } from '../../format/quantities';
import { useCan, WHY_NOT } from '../../session/use-can';
import { acceptancesQuery, acceptFinding, withdrawAcceptance } from '../job-requests';
import { placeOf } from '../wording';
import styles from './findings.module.css';

const LONGEST_REASON = 1000;

interface Props {
  jobId: string;
  index: number;
  finding: Finding;
  acceptance?: Acceptance;
}

/** Accepts a finding with a reason, or withdraws that. */
export function SignOff({ jobId, index, finding, acceptance }: Props): ReactNode {
  const queryClient = useQueryClient();
  const maySignOff = useCan('sign-off');
  const [asking, setAsking] = useState(false);
  const [reason, setReason] = useState('');

  function keep(list: AcceptanceList): void {
    queryClient.setQueryData(acceptancesQuery(jobId).queryKey, list);
    queryClient.setQueryData(
      jobQueries.one(jobId).queryKey,
      (job) => job && { ...job, signedOff: list.signedOff },
    );
  }
  const withdrawal = useMutation({
    mutationFn: () => withdrawAcceptance(jobId, index),
    onSuccess: keep,
    onError: ({ message }) => toast(message, 'danger'),
  });

  return (
    <div className={styles.signOff}>
      {acceptance && (
        <blockquote>
          <p>{acceptance.reason}</p>
          <p className="muted">
            {acceptance.acceptedBy}, {formatMoment(acceptance.acceptedAt)}
          </p>
        </blockquote>
      )}
      {maySignOff ? (
        <Button
          icon={acceptance ? Undo2 : Signature}
          onClick={() => (acceptance ? withdrawal.mutate() : setAsking(true))}
        >
          {acceptance ? 'Withdraw acceptance' : 'Accept…'}
        </Button>
      ) : (
        <p className="muted">{WHY_NOT['sign-off']}</p>
      )}
      {asking && (
        <ConfirmDialog
          title="Accept this finding?"
          action="Accept"
          disabled={!reason.trim()}
          onConfirm={async () => keep(await acceptFinding(jobId, index, reason))}
          onClose={() => setAsking(false)}
        >
          <p>
            <strong>{placeOf(finding)}:</strong> {finding.message}
          </p>
          <TextField
            label="Why is it safe to run?"
            hint="Kept with your name. The verdict stays; once every error and warning is accepted, the job is signed off."
            maxLength={LONGEST_REASON}
            value={reason}
            onChange={setReason}
          />
        </ConfirmDialog>
      )}
    </div>
  );
}
