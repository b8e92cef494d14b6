import type { Box } from '@proveout/geometry';
import { ArrowLeftRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../design/button';
import { SegmentedControl } from '../../design/segmented-control';
import { useUnits } from '../../format/use-units';
import { sectionFacing, type Section } from '../geometry/section';
import type { Bearing } from '../geometry/viewpoint';
import styles from './controls.module.css';

const AXES = [0, 1, 2] as const;
const NAMES = ['X', 'Y', 'Z'];
const STEPS_PER_UNIT = { mm: 10, inch: 200 };

interface Props {
  section: Section;
  bounds: Box;
  from: Bearing;
  onChange: (section: Section) => void;
}

export function SectionBar({ section, bounds, from, onChange }: Props): ReactNode {
  const units = useUnits();
  const { axis, atMm, side } = section;
  // Ends on whole steps put every stop of the slider on a round number.
  const steps = STEPS_PER_UNIT[units.system];
  return (
    <div className={styles.section}>
      <SegmentedControl
        label="Section axis"
        hideLabel
        options={NAMES.map((name) => ({ value: name, label: name }))}
        value={NAMES[axis]}
        onChange={(name) => onChange(sectionFacing(bounds, AXES[NAMES.indexOf(name)], from))}
      />
      <input
        type="range"
        aria-label="Section position"
        aria-valuetext={units.formatLength(atMm)}
        min={Math.floor(units.fromMm(bounds.min[axis]) * steps) / steps}
        max={Math.ceil(units.fromMm(bounds.max[axis]) * steps) / steps}
        step={1 / steps}
        value={units.fromMm(atMm)}
        onChange={({ target }) => onChange({ ...section, atMm: units.toMm(target.valueAsNumber) })}
      />
      <span>{units.formatLength(atMm)}</span>
      <IconButton
        icon={ArrowLeftRight}
        label="Keep the other side"
        onClick={() => onChange({ ...section, side: side > 0 ? -1 : 1 })}
      />
    </div>
  );
}
