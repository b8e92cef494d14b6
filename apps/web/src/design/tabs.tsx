import type { LucideIcon } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useId } from 'react';
import { NavLink } from 'react-router';
import type { Choice } from './field';
import styles from './tabs.module.css';

interface TabsProps<Value extends string> {
  label: string;
  /** A badge is a count or an icon after the label. */
  tabs: readonly (Choice<Value> & { badge?: ReactNode })[];
  value: Value;
  onChange: (value: Value) => void;
  /** The chosen tab's panel. */
  children: ReactNode;
}

/** Panels within one page. For pages with addresses of their own, use `SubNav`. */
export function Tabs<Value extends string>(props: TabsProps<Value>): ReactNode {
  const { label, tabs, value, onChange, children } = props;
  const id = useId();
  const chosen = tabs.findIndex((tab) => tab.value === value);

  function step(event: KeyboardEvent): void {
    const targets: Partial<Record<string, number>> = {
      ArrowLeft: chosen - 1,
      ArrowRight: (chosen + 1) % tabs.length,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const button = [...event.currentTarget.querySelectorAll('button')].at(target);
    button?.focus();
    button?.click();
  }

  return (
    <>
      <div role="tablist" aria-label={label} className={styles.tabs} onKeyDown={step}>
        {tabs.map((tab, index) => (
          <button
            key={tab.value}
            type="button"
            role="tab"
            id={`${id}-${index}`}
            aria-selected={index === chosen}
            aria-controls={id}
            tabIndex={index === chosen ? 0 : -1}
            onClick={() => onChange(tab.value)}
          >
            {tab.label}
            {tab.badge !== undefined && <span className={styles.badge}>{tab.badge}</span>}
          </button>
        ))}
      </div>
      <div role="tabpanel" id={id} aria-labelledby={`${id}-${chosen}`} className="stack">
        {children}
      </div>
    </>
  );
}

interface SubNavProps {
  label: string;
  links: readonly { to: string; label: string; icon?: LucideIcon; end?: boolean }[];
}

/** The pages of one section. */
export function SubNav({ label, links }: SubNavProps): ReactNode {
  return (
    <nav aria-label={label} className={styles.tabs}>
      {links.map(({ to, label: words, icon: Icon, end }) => (
        <NavLink key={to} to={to} end={end}>
          {Icon && <Icon size={16} />}
          {words}
        </NavLink>
      ))}
    </nav>
  );
}
