import type { Box } from '@proveout/geometry';
import type { Blank } from '@proveout/moves';
import type { ReactNode } from 'react';
import { FieldRow, SelectField } from '../design/field';
import { LengthField } from '../design/length-field';
import { SegmentedControl } from '../design/segmented-control';
import { EarlierJobField } from './earlier-job-field';
import { NO_JOBS_STOCK } from './earlier-stock';
import { PlacementFields } from './placement-fields';
import { BoxFields, type Editing, type MeshChoice, MeshField } from './solid-fields';
import { type Stock, boundsOfStock, boxLike, cylinderLike } from './solids';
import { DiameterField } from './tool/diameter-field';

/** Each kind starts at the size of the stock that it replaces. */
const KINDS = [
  { value: 'program', label: 'BLK FORM', start: () => undefined },
  { value: 'box', label: 'Box', start: (bounds: Box) => ({ box: boxLike(bounds) }) },
  { value: 'cylinder', label: 'Cylinder', start: (box: Box) => ({ cylinder: cylinderLike(box) }) },
  { value: 'stl', label: 'STL', start: () => ({ stl: '' }) },
  { value: 'earlier', label: 'Earlier job', start: () => NO_JOBS_STOCK },
] as const;

function kindOf(stock: Stock | undefined): (typeof KINDS)[number]['value'] {
  if (stock?.leftBy?.job !== undefined) return 'earlier';
  return KINDS.find(({ value }) => stock && value in stock)?.value ?? 'program';
}

const AXES = (['x', 'y', 'z'] as const).map((value) => ({ value, label: value.toUpperCase() }));

interface Props extends Editing<Stock | undefined> {
  /** The program's own. */
  blank?: Blank;
  /** Leaves BLK FORM and earlier jobs out of the choices. */
  required?: boolean;
  meshes: MeshChoice;
}

export function StockForm({ value, flaws, blank, required, meshes, onChange }: Props): ReactNode {
  const kind = kindOf(value);
  const start = (chosen: string): Stock | undefined =>
    KINDS.find((each) => each.value === chosen)?.start(boundsOfStock(value, blank));
  return (
    <>
      <SegmentedControl
        label="Shape of the stock"
        hideLabel
        options={required ? KINDS.slice(1, -1) : KINDS}
        value={kind}
        onChange={(chosen) => onChange(start(chosen))}
      />
      {value?.box && (
        <BoxFields
          value={value.box}
          flaws={flaws.in('box')}
          onChange={(box) => onChange({ box })}
        />
      )}
      {value?.cylinder && (
        <CylinderFields
          value={value.cylinder}
          flaws={flaws.in('cylinder')}
          onChange={(cylinder) => onChange({ cylinder })}
        />
      )}
      {value && kind === 'earlier' && <EarlierJobField {...{ value, flaws, onChange }} />}
      {value && kind === 'stl' && (
        <MeshField
          value={value.stl ?? ''}
          flaws={flaws.in('stl')}
          meshes={meshes}
          onChange={(stl) => onChange({ stl, placement: value.placement })}
        />
      )}
      {value?.stl !== undefined && (
        <PlacementFields
          value={value.placement}
          flaws={flaws.in('placement')}
          onChange={(placement) => onChange({ ...value, placement })}
        />
      )}
    </>
  );
}

function CylinderFields(props: Editing<NonNullable<Stock['cylinder']>>): ReactNode {
  const { value, flaws, onChange } = props;
  return (
    <FieldRow>
      <SelectField
        label="Along"
        options={AXES}
        value={value.axis}
        onChange={(axis) => onChange({ ...value, axis })}
      />
      <DiameterField
        label="Diameter"
        positive
        value={value.radius}
        error={flaws.at('radius')}
        onChange={(radius: number) => onChange({ ...value, radius })}
      />
      <LengthField
        label="From"
        value={value.from}
        error={flaws.at('from')}
        onChange={(from: number) => onChange({ ...value, from })}
      />
      <LengthField
        label="To"
        value={value.to}
        error={flaws.at('to') ?? flaws.own}
        onChange={(to: number) => onChange({ ...value, to })}
      />
    </FieldRow>
  );
}
