import type { Me } from '@proveout/contracts';
import { ChevronDown, LogOut } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { leave } from '../api/account';
import { Button } from '../design/button';
import { SegmentedControl } from '../design/segmented-control';
import { chooseUnits, useUnits } from '../format/use-units';
import styles from './account-menu.module.css';
import { chooseTheme, useTheme } from './theme';

const UNIT_SYSTEMS = [
  { value: 'mm', label: 'mm' },
  { value: 'inch', label: 'inch' },
] as const;

const THEMES = [
  { value: 'system', label: 'Auto' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

export function AccountMenu({ me }: { me: Me | undefined }): ReactNode {
  const id = useId();
  const { system } = useUnits();
  const theme = useTheme();
  const name = me?.user?.name ?? me?.key?.name;
  return (
    <>
      <button type="button" className={styles.opener} popoverTarget={id}>
        <span className="visually-hidden">Account: </span>
        <span className={styles.shop}>{me?.tenant.name}</span>
        <ChevronDown size={16} />
      </button>
      <div id={id} popover="auto" className={styles.menu}>
        <p>
          <strong>{name}</strong>
          <span className="muted">
            {me?.user ? `${me.user.email} · ${me.user.role}` : 'API key'}
          </span>
        </p>
        <SegmentedControl
          label="Units"
          options={UNIT_SYSTEMS}
          value={system}
          onChange={chooseUnits}
        />
        <SegmentedControl label="Theme" options={THEMES} value={theme} onChange={chooseTheme} />
        <Button icon={LogOut} onClick={() => void leave()}>
          Sign out
        </Button>
      </div>
    </>
  );
}
