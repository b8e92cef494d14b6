import type { ReactNode } from 'react';
import type { Pixel } from '../geometry/viewpoint';
import styles from './marks.module.css';

const HEAD_PX = 6;
const LABEL_GAP_PX = 9;

/** An axis, in its colour and with its letter. One that points at the eye is left out. */
export function Arrow({ axis, from, to }: { axis: string; from: Pixel; to: Pixel }): ReactNode {
  const lengthPx = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (lengthPx < HEAD_PX) return null;
  const [alongX, alongY] = [(to[0] - from[0]) / lengthPx, (to[1] - from[1]) / lengthPx];
  const head = `matrix(${alongX} ${alongY} ${-alongY} ${alongX} ${to.join(' ')})`;
  return (
    <g className={styles.axis} data-axis={axis}>
      <line x1={from[0]} y1={from[1]} x2={to[0] - alongX * 2} y2={to[1] - alongY * 2} />
      <path d={`M1 0L${-HEAD_PX} 3V-3Z`} transform={head} />
      <text x={to[0] + alongX * LABEL_GAP_PX} y={to[1] + alongY * LABEL_GAP_PX}>
        {axis}
      </text>
    </g>
  );
}
