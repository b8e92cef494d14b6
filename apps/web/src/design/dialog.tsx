import { X } from 'lucide-react';
import {
  type ReactNode,
  type SyntheticEvent,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { createPortal } from 'react-dom';
import { Button, IconButton } from './button';
import styles from './dialog.module.css';
import { Alert } from './states';

interface DialogProps {
  title: string;
  onClose: () => void;
  wide?: boolean;
  /** Buttons for the foot, the main one last. */
  actions?: ReactNode;
  /** Makes the dialog a form, sent by Enter or by a button of type "submit". */
  onSubmit?: () => void;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. Its first field takes the focus. */
export function Dialog({
  title,
  onClose,
  wide,
  actions,
  onSubmit,
  children,
}: DialogProps): ReactNode {
  const titleId = useId();
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>(':is(input, select, textarea):enabled')?.focus();
    // Closing, unlike removing, hands the focus back to where it was.
    return () => dialog?.close();
  }, []);

  // React passes events up through a portal, to a form or a dialog that this one was opened from.
  const handle = (act?: () => void) => (event: SyntheticEvent) => {
    event.stopPropagation();
    if (!act || event.target !== event.currentTarget) return;
    event.preventDefault();
    act();
  };
  const Frame = onSubmit ? 'form' : 'div';
  return createPortal(
    <dialog
      ref={element}
      className={wide ? styles.wide : styles.dialog}
      aria-labelledby={titleId}
      onCancel={handle(onClose)}
    >
      <Frame className={styles.frame} onSubmit={handle(onSubmit)}>
        <div className={styles.head}>
          <h2 id={titleId}>{title}</h2>
          <IconButton icon={X} label="Close" onClick={onClose} />
        </div>
        <div className={styles.body}>{children}</div>
        {actions && <div className={styles.foot}>{actions}</div>}
      </Frame>
    </dialog>,
    document.body,
  );
}

interface ConfirmProps {
  title: string;
  /** The button's words: a verb, as in "Delete the machine". */
  action: string;
  danger?: boolean;
  disabled?: boolean;
  wide?: boolean;
  /** The dialog closes when this succeeds, and shows the error when it fails. */
  onConfirm: () => unknown;
  onClose: () => void;
  children: ReactNode;
}

/** Asks before acting. With fields among its children it is a small form. */
export function ConfirmDialog(props: ConfirmProps): ReactNode {
  const { title, action, danger, disabled, wide, onConfirm, onClose, children } = props;
  const [pending, setPending] = useState(false);
  const [failure, setFailure] = useState<string>();

  async function confirm(): Promise<void> {
    setPending(true);
    try {
      await onConfirm();
      onClose();
    } catch (error) {
      setFailure((error as Error).message);
    } finally {
      setPending(false);
    }
  }

  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant={danger ? 'danger' : 'primary'} disabled={pending || disabled}>
        {action}
      </Button>
    </>
  );
  return (
    <Dialog {...{ title, wide, onClose, actions }} onSubmit={() => void confirm()}>
      {children}
      {failure && <Alert>{failure}</Alert>}
    </Dialog>
  );
}
