import {
  Box,
  Expand,
  Layers,
  type LucideIcon,
  Ruler,
  Scan,
  Shrink,
  Slice,
  Square,
} from 'lucide-react';
import { type ReactNode, type RefObject, useSyncExternalStore } from 'react';
import { IconButton } from '../../design/button';
import { Menu } from '../../design/menu';
import { STANDARD_VIEWS } from '../geometry/viewpoint';
import type { Stage } from '../stage/stage';
import styles from './controls.module.css';

const SWITCHES = { Layers, Section: Slice, Measure: Ruler } satisfies Record<string, LucideIcon>;

export interface Switch {
  label: keyof typeof SWITCHES;
  isOn: boolean;
  /** There is nothing for it to act on. */
  isIdle?: boolean;
  toggle: () => void;
}

interface Props {
  stage: Stage;
  root: RefObject<HTMLElement | null>;
  isPlan: boolean;
  hasMachine: boolean;
  switches: readonly Switch[];
}

function onFullScreen(listener: () => void): () => void {
  document.addEventListener('fullscreenchange', listener);
  return () => document.removeEventListener('fullscreenchange', listener);
}

export function Toolbar({ stage, root, isPlan, hasMachine, switches }: Props): ReactNode {
  const isFull = useSyncExternalStore(onFullScreen, () => document.fullscreenElement !== null);
  const views = Object.entries(STANDARD_VIEWS).map(([label, bearing]) => ({
    label,
    onSelect: () => stage.fit(bearing),
  }));
  if (hasMachine) views.push({ label: 'Whole machine', onSelect: () => stage.fitMachine() });
  return (
    <div className={styles.toolbar} role="group" aria-label="3D view">
      <IconButton icon={Scan} label="Fit" onClick={() => stage.fit()} />
      <IconButton
        icon={Square}
        label="Plan view"
        aria-pressed={isPlan}
        onClick={() => stage.fit(STANDARD_VIEWS[isPlan ? 'Isometric' : 'Plan'])}
      />
      <Menu icon={Box} label="Standard views" items={views} />
      {switches.length > 0 && <span className={styles.divider} />}
      {switches.map(({ label, isOn, isIdle, toggle }) => (
        <IconButton
          key={label}
          icon={SWITCHES[label]}
          label={label}
          aria-pressed={isOn}
          disabled={isIdle && !isOn}
          onClick={toggle}
        />
      ))}
      {document.fullscreenEnabled && (
        <IconButton
          icon={isFull ? Shrink : Expand}
          label={isFull ? 'Leave full screen' : 'Full screen'}
          onClick={() =>
            void (isFull ? document.exitFullscreen() : root.current?.requestFullscreen())
          }
        />
      )}
    </div>
  );
}
