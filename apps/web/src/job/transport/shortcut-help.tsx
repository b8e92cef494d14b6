import { Keyboard } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { IconButton } from '../../design/button';
import { Dialog } from '../../design/dialog';
import { SHORTCUTS, useShortcuts } from '../shortcuts';
import styles from './transport.module.css';

const KEY_CAPS: Partial<Record<string, string>> = { ' ': 'Space', ArrowLeft: '←', ArrowRight: '→' };

const LISTED = [
  { keys: ['↑', '↓'], does: 'Through the findings, or the lines, whichever has the focus' },
  ...Object.values(SHORTCUTS),
];

export function ShortcutHelp(): ReactNode {
  const [open, setOpen] = useState(false);
  useShortcuts({ help: () => setOpen(true) });
  return (
    <span className={styles.help}>
      <IconButton icon={Keyboard} label="Keyboard shortcuts" onClick={() => setOpen(true)} />
      {open && (
        <Dialog title="Keyboard shortcuts" onClose={() => setOpen(false)}>
          <dl className={styles.shortcuts}>
            {LISTED.map(({ keys, does }) => (
              <div key={does}>
                <dt>
                  {keys.map((key) => (
                    <kbd key={key}>{KEY_CAPS[key] ?? key.toUpperCase()}</kbd>
                  ))}
                </dt>
                <dd>{does}</dd>
              </div>
            ))}
          </dl>
        </Dialog>
      )}
    </span>
  );
}
