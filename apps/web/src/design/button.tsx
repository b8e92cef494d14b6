import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Link, type LinkProps } from 'react-router';
import styles from './button.module.css';

interface Look {
  variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
  icon?: LucideIcon;
}

export function Button({
  variant = 'secondary',
  icon: Icon,
  children,
  ...rest
}: Look & ComponentProps<'button'>): ReactNode {
  return (
    <button type="button" className={styles[variant]} {...rest}>
      {Icon && <Icon size={16} />}
      {children}
    </button>
  );
}

export function ButtonLink({
  variant = 'secondary',
  icon: Icon,
  children,
  ...rest
}: Look & LinkProps): ReactNode {
  return (
    <Link className={styles[variant]} {...rest}>
      {Icon && <Icon size={16} />}
      {children}
    </Link>
  );
}

export function IconButton({
  icon: Icon,
  label,
  ...rest
}: { icon: LucideIcon; label: string } & ComponentProps<'button'>): ReactNode {
  return (
    <button type="button" className={styles.icon} aria-label={label} title={label} {...rest}>
      <Icon size={18} />
    </button>
  );
}
