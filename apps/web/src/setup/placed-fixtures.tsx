import type { Fixture, LibraryChoice } from '@proveout/contracts';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Stored } from '../api/shelves';
import { IconButton } from '../design/button';
import { VectorField } from '../design/length-field';
import { removedAt, replacedAt } from './list-edits';
import styles from './setup.module.css';
import type { Editing } from './solid-fields';

/** The library's fixtures that a job uses, each with its place. */
export function PlacedFixtures(
  props: Editing<LibraryChoice[]> & { library: readonly Stored<Fixture>[] },
): ReactNode {
  const { value: choices, flaws, library, onChange } = props;
  return choices.map((choice, index) => {
    const name = library.find(({ id }) => id === choice.id)?.name ?? 'Fixture';
    return (
      <fieldset key={index} className={styles.item} aria-label={`${name}, place ${index + 1}`}>
        <div className={styles.line}>
          <VectorField
            label={`Origin of ${name}`}
            optional
            value={choice.offset}
            error={flaws.at(index)}
            onChange={(offset: LibraryChoice['offset']) =>
              onChange(replacedAt(choices, index, { ...choice, offset }))
            }
          />
          <IconButton
            icon={Trash2}
            label={`Remove ${name}`}
            onClick={() => onChange(removedAt(choices, index))}
          />
        </div>
      </fieldset>
    );
  });
}
