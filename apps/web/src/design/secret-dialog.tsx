import { Check, Copy } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { Button } from './button';
import { Dialog } from './dialog';
import { Field } from './field';
import styles from './secret-dialog.module.css';

interface Props {
  title: string;
  label: string;
  secret: string;
  onClose: () => void;
  children: ReactNode;
}

/** Shows what the service gives out only once. */
export function SecretDialog({ title, label, secret, onClose, children }: Props): ReactNode {
  const box = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState<'copied' | 'refused'>();

  async function copy(): Promise<void> {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(secret);
      setOutcome('copied');
    } catch {
      // A page served over plain http has no clipboard.
      setOutcome('refused');
    }
  }

  const actions = (
    <>
      <Button
        icon={outcome === 'copied' ? Check : Copy}
        aria-live="polite"
        onClick={() => void copy()}
      >
        {outcome === 'copied' ? 'Copied' : 'Copy'}
      </Button>
      <Button variant="primary" onClick={onClose}>
        Done
      </Button>
    </>
  );
  const hint =
    outcome === 'refused'
      ? 'It is selected: press Ctrl+C to copy it.'
      : 'It is shown only this once.';
  return (
    <Dialog title={title} onClose={onClose} actions={actions}>
      <p>{children}</p>
      <Field label={label} hint={hint}>
        {(control) => (
          <textarea
            {...control}
            ref={box}
            className={styles.secret}
            readOnly
            value={secret}
            onFocus={({ target }) => target.select()}
          />
        )}
      </Field>
    </Dialog>
  );
}
