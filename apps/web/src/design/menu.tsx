import { ChevronDown, Ellipsis, type LucideIcon } from 'lucide-react';
import {
  type KeyboardEvent,
  type ReactNode,
  type ToggleEvent,
  useId,
  useRef,
  useState,
} from 'react';
import { Button, IconButton } from './button';
import styles from './menu.module.css';

export interface MenuItem {
  label: string;
  icon?: LucideIcon;
  onSelect: () => void;
  danger?: boolean;
  /** Why it cannot be chosen now. */
  disabledBecause?: string;
}

interface Props {
  label: string;
  icon?: LucideIcon;
  /** A button with its label in sight, in place of the icon alone. */
  showLabel?: boolean;
  items: readonly MenuItem[];
}

const GAP_PX = 4;

/** Under its button, or above where there is no room, and always within the window. */
function place(menu: HTMLElement, button: DOMRect): void {
  const { offsetWidth: width, offsetHeight: height } = menu;
  const fitsBelow = button.bottom + GAP_PX + height <= innerHeight;
  const top = fitsBelow ? button.bottom + GAP_PX : Math.max(0, button.top - GAP_PX - height);
  menu.style.top = `${top + scrollY}px`;
  menu.style.left = `${Math.max(GAP_PX, button.right - width) + scrollX}px`;
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const items = [...event.currentTarget.querySelectorAll('button')];
  const at = items.findIndex((item) => item === event.target);
  const targets: Partial<Record<string, number>> = {
    ArrowUp: at - 1,
    ArrowDown: (at + 1) % items.length,
    Home: 0,
    End: -1,
  };
  const target = targets[event.key];
  if (event.key === 'Tab') event.currentTarget.hidePopover();
  if (target === undefined) return;
  event.preventDefault();
  items.at(target)?.focus();
}

export function Menu({ label, icon, showLabel, items }: Props): ReactNode {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const menu = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);

  function toggled({ newState, currentTarget }: ToggleEvent<HTMLDivElement>): void {
    setOpen(newState === 'open');
    if (newState !== 'open' || !button.current) return;
    place(currentTarget, button.current.getBoundingClientRect());
    currentTarget.querySelector('button')?.focus({ preventScroll: true });
  }

  function choose(item: MenuItem): void {
    if (item.disabledBecause) return;
    menu.current?.hidePopover();
    item.onSelect();
  }

  const opener = { ref: button, popoverTarget: id, 'aria-haspopup': 'menu' } as const;
  return (
    <span className={styles.anchor}>
      {showLabel ? (
        <Button {...opener} icon={icon}>
          {label}
          <ChevronDown size={14} />
        </Button>
      ) : (
        <IconButton {...opener} icon={icon ?? Ellipsis} label={label} />
      )}
      <div
        ref={menu}
        id={id}
        popover="auto"
        role="menu"
        aria-label={label}
        className={styles.menu}
        data-placed={open}
        onToggle={toggled}
        onKeyDown={moveFocus}
      >
        {items.map((item) => (
          <button
            key={item.label}
            type="button"
            role="menuitem"
            tabIndex={-1}
            data-tone={item.danger ? 'danger' : undefined}
            aria-disabled={Boolean(item.disabledBecause)}
            onClick={() => choose(item)}
          >
            {item.icon && <item.icon size={16} />}
            <span>
              {item.label}
              {item.disabledBecause && <small>{item.disabledBecause}</small>}
            </span>
          </button>
        ))}
      </div>
    </span>
  );
}
