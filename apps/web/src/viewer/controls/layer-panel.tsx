import type { ReactNode } from 'react';
import { Checkbox } from '../../design/checkbox';
import { Swatch } from '../../design/swatch';
import { cssColour, FEED_COLOUR, RAPID_COLOUR } from '../colours';
import type { Layer, Rgb, Scene } from '../scene';
import styles from './controls.module.css';

const LAYERS: readonly { layer: Layer; label: string; needs: keyof Scene; colour?: Rgb }[] = [
  { layer: 'path', label: 'Feed moves', needs: 'path', colour: FEED_COLOUR },
  { layer: 'rapids', label: 'Rapid moves', needs: 'path', colour: RAPID_COLOUR },
  { layer: 'tool', label: 'Tool and holder', needs: 'tool' },
  { layer: 'fixtures', label: 'Fixtures', needs: 'fixtures' },
  { layer: 'machine', label: 'Machine', needs: 'machine' },
];

interface Props {
  scene: Scene;
  hidden: ReadonlySet<Layer>;
  onChange: (hidden: ReadonlySet<Layer>) => void;
}

export function LayerPanel({ scene, hidden, onChange }: Props): ReactNode {
  const show = (layer: Layer, isShown: boolean): void =>
    onChange(new Set(isShown ? [...hidden].filter((it) => it !== layer) : [...hidden, layer]));
  return (
    <ul className={styles.layers} aria-label="Layers">
      {LAYERS.map(({ layer, label, needs, colour }) => {
        const isThere = needs === 'fixtures' ? !!scene.fixtures?.length : !!scene[needs];
        return (
          <li key={layer} title={isThere ? undefined : 'There is none to show'}>
            <Checkbox
              label={label}
              checked={isThere && !hidden.has(layer)}
              disabled={!isThere}
              onChange={(isShown) => show(layer, isShown)}
            />
            {colour && <Swatch colour={cssColour(colour)} />}
          </li>
        );
      })}
    </ul>
  );
}
