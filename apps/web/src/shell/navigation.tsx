import { Layers, LayoutDashboard, LibraryBig, ListChecks, Settings } from 'lucide-react';
import type { ReactNode } from 'react';
import { NavLink } from 'react-router';
import styles from './navigation.module.css';

const SECTIONS = [
  { to: '/', label: 'Overview', icon: LayoutDashboard },
  { to: '/jobs', label: 'Jobs', icon: ListChecks },
  { to: '/batches', label: 'Batches', icon: Layers },
  { to: '/libraries', label: 'Libraries', icon: LibraryBig },
  { to: '/settings', label: 'Settings', icon: Settings },
];

/** In the top bar on a wide screen, and under the thumb on a narrow one. */
export function Navigation(): ReactNode {
  return (
    <nav className={styles.sections} aria-label="Sections">
      {SECTIONS.map(({ to, label, icon: Icon }) => (
        <NavLink key={to} to={to}>
          <Icon size={17} />
          {label}
        </NavLink>
      ))}
    </nav>
  );
}
