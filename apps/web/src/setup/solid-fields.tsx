import type { Setup } from '@proveout/contracts';
import { FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { Actions } from '../design/actions';
import { SelectField } from '../design/field';
import { FileButton } from '../design/file-button';
import { VectorField } from '../design/length-field';
import { useUnits } from '../format/use-units';
import type { Flaws } from './flaws';
import styles from './setup.module.css';
import { describeSize } from './solids';

/** One part of a form: its value, what is wrong with it, and where a change goes. */
export interface Editing<Value> {
  value: Value;
  flaws: Flaws;
  onChange: (value: Value) => void;
}

/** The STL files that a form can name, and the way to bring another under its own name. */
export interface MeshChoice {
  paths: readonly string[];
  add: (file: File) => void;
}

export type SetupBox = NonNullable<NonNullable<Setup['stock']>['box']>;

export function BoxFields({ value, flaws, onChange }: Editing<SetupBox>): ReactNode {
  return (
    <div className={styles.pair}>
      <VectorField
        label="Lowest corner"
        value={value.min}
        error={flaws.at('min')}
        onChange={(min: SetupBox['min']) => onChange({ ...value, min })}
      />
      <VectorField
        label="Highest corner"
        value={value.max}
        hint={describeSize(value, useUnits())}
        error={flaws.at('max') ?? flaws.own}
        onChange={(max: SetupBox['max']) => onChange({ ...value, max })}
      />
    </div>
  );
}

export function MeshField(
  props: Editing<string> & { label?: string; meshes: MeshChoice },
): ReactNode {
  const { label = 'STL file', value, flaws, meshes, onChange } = props;
  const options = [...new Set(['', value, ...meshes.paths])].map((path) => ({
    value: path,
    label: path || 'Choose a file',
  }));
  return (
    <div className={styles.pair}>
      <SelectField
        label={label}
        hint="Closed, and in millimetres."
        error={flaws.at()}
        {...{ options, value, onChange }}
      />
      <Actions>
        <FileButton
          icon={FileUp}
          accept=".stl"
          onPick={([file]) => {
            meshes.add(file);
            onChange(file.name);
          }}
        >
          Add an STL file
        </FileButton>
      </Actions>
    </div>
  );
}
