import { AXIS_DIRECTION, distance, dot } from '@proveout/geometry';
import type { ReactNode } from 'react';
import { useUnits } from '../../format/use-units';
import { axesOf, projector, type Bearing, type Pixel } from '../geometry/viewpoint';
import type { Scene } from '../scene';
import type { Frame } from '../stage/stage';
import type { Measurement } from '../use-measurement';
import { Arrow } from './arrow';
import styles from './marks.module.css';

interface Props extends Frame, Pick<Scene, 'datum' | 'contact'> {
  measurement?: Measurement;
}

const GIZMO_INSET_PX = 44;

/** What is drawn over the picture, crisp and of one size at any zoom. */
export function Marks({ view, axisLines, datum, contact, measurement }: Props): ReactNode {
  const project = projector(view);
  const at = (pixel: Pixel): string => `translate(${pixel.join(' ')})`;
  return (
    <svg className={styles.marks} aria-hidden>
      <g data-mark="gizmo" transform={at([view.widthPx - GIZMO_INSET_PX, GIZMO_INSET_PX + 4])}>
        <circle r={36} className={styles.dial} />
        <Triad from={view} lengthPx={20} />
      </g>
      {axisLines.map(({ axis, from, to }) => (
        <Arrow key={axis} axis={axis} from={project(from)} to={project(to)} />
      ))}
      {datum && (
        <g data-mark="datum" transform={at(project(datum))} className={styles.datum}>
          <Triad from={view} lengthPx={34} />
          <circle r={5} />
          <path d="M0 -5V5A5 5 0 0 0 5 0H-5A5 5 0 0 1 0 -5" />
        </g>
      )}
      {contact && (
        <g
          data-mark="contact"
          data-near-miss={contact.isNearMiss}
          transform={at(project(contact.point))}
          className={styles.contact}
        >
          <circle r={15} />
          <circle r={4} />
        </g>
      )}
      {measurement && <Dimension {...measurement} project={project} />}
    </svg>
  );
}

function Triad({ from, lengthPx }: { from: Bearing; lengthPx: number }): ReactNode {
  const { right, up } = axesOf(from);
  return Object.entries(AXIS_DIRECTION).map(([axis, along]) => (
    <Arrow
      key={axis}
      axis={axis.toUpperCase()}
      from={[0, 0]}
      to={[dot(along, right) * lengthPx, -dot(along, up) * lengthPx]}
    />
  ));
}

function Dimension(props: Measurement & { project: ReturnType<typeof projector> }): ReactNode {
  const units = useUnits();
  const marked = props.pending ? [...props.points, props.pending] : props.points;
  const pixels = marked.map(({ point }) => props.project(point));
  const [from, to] = pixels;
  return (
    <g className={styles.dimension}>
      {marked.length > 1 && (
        <>
          <line x1={from[0]} y1={from[1]} x2={to[0]} y2={to[1]} />
          <text x={(from[0] + to[0]) / 2} y={(from[1] + to[1]) / 2 - 12}>
            {units.formatLength(distance(marked[0].point, marked[1].point))}
          </text>
        </>
      )}
      {pixels.map(([x, y], index) => (
        <rect
          key={index}
          x={x - 4}
          y={y - 4}
          width={8}
          height={8}
          rx={marked[index].isCorner ? 0 : 4}
        />
      ))}
    </g>
  );
}
