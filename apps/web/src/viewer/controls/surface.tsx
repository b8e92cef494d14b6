import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  type RefObject,
  useId,
  useRef,
  type WheelEvent,
} from 'react';
import { afterKey } from '../geometry/key-moves';
import { STANDARD_VIEWS, type Pixel } from '../geometry/viewpoint';
import type { Stage } from '../stage/stage';
import styles from '../view.module.css';

interface Props {
  host: RefObject<HTMLDivElement | null>;
  stage?: Stage;
  label: string;
  /** In a form, the wheel scrolls the page until the view has been clicked. */
  yieldsWheel: boolean;
  isMeasuring: boolean;
  onPress: (pixel: Pixel) => void;
  onHover: (pixel?: Pixel) => void;
}

/** A pointer that moves further was dragging. */
const CLICK_SLOP_PX = 5;

function pixelOf({ currentTarget, clientX, clientY }: PointerEvent): Pixel {
  const { left, top } = currentTarget.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** Holds the canvas, and takes the keys and the clicks. Drags go to the stage's camera. */
export function Surface({ host, stage, label, onPress, onHover, ...mode }: Props): ReactNode {
  const helpId = useId();
  const pressed = useRef<Pixel>(undefined);

  function moved(event: PointerEvent): void {
    const [[x, y], from] = [pixelOf(event), pressed.current];
    if (from && Math.hypot(x - from[0], y - from[1]) > CLICK_SLOP_PX) pressed.current = undefined;
    if (mode.isMeasuring && event.buttons === 0) onHover([x, y]);
  }

  function keyed(event: KeyboardEvent): void {
    if (!stage || event.ctrlKey || event.metaKey || event.altKey) return;
    const { clientWidth, clientHeight } = event.currentTarget;
    const viewpoint = afterKey(stage.viewpoint, event.key, event.shiftKey);
    const standard = Object.values(STANDARD_VIEWS)[Number(event.key) - 1];
    if (viewpoint) stage.moveTo(viewpoint);
    else if (standard || event.key === 'f') stage.fit(standard);
    else if (event.key === 'Enter') onPress([clientWidth / 2, clientHeight / 2]);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function wheeled(event: WheelEvent): void {
    const isAimed = event.ctrlKey || event.currentTarget === document.activeElement;
    if (mode.yieldsWheel && !isAimed) event.stopPropagation();
  }

  return (
    <>
      <div
        ref={host}
        className={styles.surface}
        role="application"
        tabIndex={0}
        aria-label={label}
        aria-describedby={helpId}
        data-measuring={mode.isMeasuring}
        onPointerDown={(event) => {
          pressed.current = event.isPrimary && event.button === 0 ? pixelOf(event) : undefined;
        }}
        onPointerMove={moved}
        onPointerUp={() => pressed.current && onPress(pressed.current)}
        onPointerLeave={() => onHover()}
        onKeyDown={keyed}
        onWheelCapture={wheeled}
      />
      <p id={helpId} className={styles.keys}>
        Arrows turn, with Shift they move. + and − zoom, F fits, 1 to 7 are views, Enter picks.
      </p>
    </>
  );
}
