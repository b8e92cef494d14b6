import type { Setup } from '@proveout/contracts';
import type { Box } from '@proveout/geometry';
import { FileUp, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Actions } from '../design/actions';
import { Button, IconButton } from '../design/button';
import { TextField } from '../design/field';
import { FileButton } from '../design/file-button';
import { VectorField } from '../design/length-field';
import { removedAt, replacedAt } from './list-edits';
import { PlacementFields } from './placement-fields';
import styles from './setup.module.css';
import { BoxFields, type Editing, type MeshChoice, MeshField } from './solid-fields';
import { jawBeside } from './solids';

export type Part = NonNullable<Setup['fixtures']>[number];

interface Props extends Editing<Part[]> {
  /** What one is called: a job has fixtures, and a fixture of the library has parts. */
  noun: 'Fixture' | 'Part';
  /** A new box starts beside this. */
  stockBounds: Box;
  meshes: MeshChoice;
  /** More buttons to add with. */
  children?: ReactNode;
}

/** A list of boxes and meshes. */
export function PartsForm(props: Props): ReactNode {
  const { value: parts, flaws, noun, stockBounds, meshes, onChange, children } = props;
  const add = (...added: Part[]): void => onChange([...parts, ...added]);
  return (
    <>
      {parts.map((part, index) => {
        const label = `${noun} ${index + 1}`;
        const change = (fields: Part): void =>
          onChange(replacedAt(parts, index, { ...part, ...fields }));
        return (
          <fieldset key={index} className={styles.item} aria-label={label}>
            <div className={styles.line}>
              <TextField
                label="Name"
                placeholder="What findings will call it"
                maxLength={200}
                value={part.name ?? ''}
                error={flaws.at(index, 'name')}
                onChange={(name) => change({ name: name || undefined })}
              />
              <IconButton
                icon={Trash2}
                label={`Remove ${label.toLowerCase()}`}
                onClick={() => onChange(removedAt(parts, index))}
              />
            </div>
            {part.box ? (
              <BoxFields
                value={part.box}
                flaws={flaws.in(index, 'box')}
                onChange={(box) => change({ box })}
              />
            ) : (
              <MeshField
                value={part.stl ?? ''}
                flaws={flaws.in(index, 'stl')}
                meshes={meshes}
                onChange={(stl) => change({ stl })}
              />
            )}
            {noun === 'Fixture' && !part.box && (
              <PlacementFields
                hidesMove
                value={part.placement}
                flaws={flaws.in(index, 'placement')}
                onChange={(placement) => change({ placement })}
              />
            )}
            {noun === 'Fixture' && (
              <div className={styles.pair}>
                <VectorField
                  label="Moved by"
                  optional
                  value={part.offset}
                  error={flaws.at(index, 'offset')}
                  onChange={(offset: Part['offset']) => change({ offset })}
                />
                <span />
              </div>
            )}
          </fieldset>
        );
      })}
      <Actions>
        <Button
          icon={Plus}
          onClick={() => add({ box: jawBeside(stockBounds, parts.length % 2 === 1) })}
        >
          Add a box
        </Button>
        {meshes.paths.length > 0 ? (
          <Button icon={Plus} onClick={() => add({ stl: '' })}>
            Add an STL
          </Button>
        ) : (
          <FileButton
            icon={FileUp}
            accept=".stl"
            picks="files"
            onPick={(files) => {
              files.forEach(meshes.add);
              add(...files.map(({ name }) => ({ stl: name })));
            }}
          >
            Add an STL
          </FileButton>
        )}
        {children}
      </Actions>
    </>
  );
}
