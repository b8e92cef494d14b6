import type { MachineAxisName } from '@proveout/contracts';
import type { Machine } from '@proveout/machine';
import { type ReactNode, useDeferredValue, useId, useMemo, useState } from 'react';
import { Card } from '../design/card';
import { useUnits } from '../format/use-units';
import { type AxisPositions, MachinePreview } from '../viewer';
import { isRotary, jointsOf } from './axes';
import type { MachineDraft } from './draft';
import styles from './jog-preview.module.css';

/** How far a slider reaches where the axis has no limit. */
const OPEN_SPAN = { linearMm: 1000, rotaryDeg: 360 };

interface Jog {
  axis: MachineAxisName;
  min?: number;
  max?: number;
  low: number;
  high: number;
  position: number;
}

function jogsOf({ axes, chain }: Machine, wanted: AxisPositions): Jog[] {
  const joints = jointsOf(chain).map(({ axis }) => axis);
  return joints
    .toSorted((a, b) => 'XYZABC'.indexOf(a) - 'XYZABC'.indexOf(b))
    .map((axis) => {
      const { min, max } = axes[axis] ?? {};
      const span = isRotary(axis) ? OPEN_SPAN.rotaryDeg : OPEN_SPAN.linearMm;
      const low = min ?? (max ?? span / 2) - span;
      const high = max ?? low + span;
      const atRest = axis === 'X' || axis === 'Y' ? (low + high) / 2 : 0;
      return {
        axis,
        min,
        max,
        low,
        high,
        position: Math.min(high, Math.max(low, wanted[axis] ?? atRest)),
      };
    });
}

interface Props {
  /** Absent while the form has an error; the last sound machine then stays in view. */
  machine: Machine | undefined;
  base: Machine;
  meshes: MachineDraft['meshes'];
}

export function JogPreview({ machine, base, meshes }: Props): ReactNode {
  const [lastSound, setLastSound] = useState(machine ?? base);
  if (machine && machine !== lastSound) setLastSound(machine);
  const shown = useDeferredValue(lastSound);
  const [wanted, setWanted] = useState<AxisPositions>({});
  const jogs = useMemo(() => jogsOf(shown, wanted), [shown, wanted]);
  const positions = useMemo(
    () => Object.fromEntries(jogs.map(({ axis, position }) => [axis, position])),
    [jogs],
  );
  return (
    <div className={styles.preview}>
      <Card
        title="Preview"
        note={machine ? 'Machine coordinates' : 'As it was before the error'}
        flush
      >
        <MachinePreview
          className={styles.view}
          profile={shown}
          meshes={meshes}
          positions={positions}
        />
        <div className={styles.jogs}>
          {jogs.map((jog) => (
            <JogSlider
              key={jog.axis}
              {...jog}
              onJog={(to) => setWanted({ ...wanted, [jog.axis]: to })}
            />
          ))}
        </div>
      </Card>
    </div>
  );
}

function JogSlider(props: Jog & { onJog: (position: number) => void }): ReactNode {
  const { axis, min, max, low, high, position, onJog } = props;
  const id = useId();
  const { lengthText, formatLength } = useUnits();
  const degrees = (value: number): string => `${Number(value.toFixed(3))}°`;
  const [showLimit, show] = isRotary(axis) ? [degrees, degrees] : [lengthText, formatLength];
  return (
    <div className={styles.jog}>
      <label htmlFor={id}>
        <span className="visually-hidden">Jog </span>
        {axis}
      </label>
      <span data-reached={position === min}>{min === undefined ? '−∞' : showLimit(min)}</span>
      <input
        id={id}
        type="range"
        // Whole steps, with ends that are clamped to the limits.
        min={Math.floor(low)}
        max={Math.ceil(high)}
        value={position}
        aria-valuetext={
          show(position) + (position === min || position === max ? ', at the limit' : '')
        }
        onChange={({ target }) => onJog(target.valueAsNumber)}
      />
      <span data-reached={position === max}>{max === undefined ? '∞' : showLimit(max)}</span>
      <strong>{show(position)}</strong>
    </div>
  );
}
