import { CircleAlert, CircleCheck, X } from 'lucide-react';
import { type ReactNode, useSyncExternalStore } from 'react';
import { IconButton } from './button';
import styles from './toast.module.css';

const SHOWN_MS = 5000;
const MOST_SHOWN = 3;

interface Toast {
  id: number;
  message: string;
  tone: 'good' | 'danger';
}

let toasts: readonly Toast[] = [];
let lastId = 0;
const listeners = new Set<() => void>();

function show(next: readonly Toast[]): void {
  toasts = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

const dismiss = (id: number): void => show(toasts.filter((each) => each.id !== id));

/** Says that something was done. A failure stays until it is dismissed. */
export function toast(message: string, tone: Toast['tone'] = 'good'): void {
  const id = ++lastId;
  show(
    [...toasts.filter((each) => each.message !== message), { id, message, tone }].slice(
      -MOST_SHOWN,
    ),
  );
  if (tone === 'good') setTimeout(() => dismiss(id), SHOWN_MS);
}

export function Toasts(): ReactNode {
  return (
    <section className={styles.toasts} aria-label="Notices" aria-live="polite">
      {useSyncExternalStore(subscribe, () => toasts).map(({ id, message, tone }) => (
        <div key={id} className={styles.toast} data-tone={tone}>
          {tone === 'good' ? <CircleCheck size={18} /> : <CircleAlert size={18} />}
          <p>{message}</p>
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(id)} />
        </div>
      ))}
    </section>
  );
}
