import { ListFilter, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../design/button';
import { SelectField } from '../design/field';
import { formatMoment } from '../format/quantities';
import { FILTER_NAMES, useFilterChoices } from './filter-choices';
import { FilterFields } from './filter-fields';
import styles from './job-list.module.css';
import { type FilterKey, useJobSearch } from './job-search';
import { SearchBox } from './search-box';
import { SORTS } from './sorts';

export function FilterBar(): ReactNode {
  const { filters, sort, change } = useJobSearch();
  const choices = useFilterChoices();
  const [open, setOpen] = useState(false);
  const chips = filters.filter(([key]) => key !== 'search');

  const wordsFor = (key: FilterKey, value: string): string =>
    choices[key]?.find((choice) => choice.value === value)?.label ??
    (key.startsWith('created') ? formatMoment(value) : value);

  const drop = (key: FilterKey, value: string): void =>
    change({ [key]: filters.flatMap(([k, v]) => (k === key && v !== value ? v : [])) });

  return (
    <search className="stack">
      <div className={styles.bar}>
        <SearchBox />
        <SelectField
          label="Sort"
          hideLabel
          options={Object.values(SORTS).flat()}
          value={sort}
          onChange={(value) => change({ sort: value })}
        />
        <Button icon={ListFilter} aria-expanded={open} onClick={() => setOpen(!open)}>
          Filters
        </Button>
      </div>
      {open && <FilterFields choices={choices} />}
      {chips.length > 0 && (
        <ul className={styles.chips} aria-label="Filters in use">
          {chips.map(([key, value]) => (
            <li key={key + value}>
              <button type="button" onClick={() => drop(key, value)}>
                <span className="visually-hidden">Remove </span>
                {FILTER_NAMES[key]}: {wordsFor(key, value)}
                <X size={14} />
              </button>
            </li>
          ))}
        </ul>
      )}
    </search>
  );
}
