import { FileText, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../design/button';
import { Card } from '../design/card';
import { type Choice, SelectField } from '../design/field';
import { Alert } from '../design/states';
import { formatCount, formatSize } from '../format/quantities';
import shared from '../setup/setup.module.css';
import { DropZone } from './drop-zone';
import styles from './new-job.module.css';
import { pathsWithRole } from './upload';
import type { Draft } from './use-draft';

const choicesOf = (none: string, paths: readonly string[]): Choice<string>[] =>
  ['', ...new Set(paths)].map((value) => ({ value, label: value || none }));

export function FilesStep({ draft }: { draft: Draft }): ReactNode {
  const { upload, mains, foundMains, options, setupPath, cast } = draft;
  const programs = [...new Set([...foundMains, ...pathsWithRole(upload, 'program')])];
  const [tables, setups] = [pathsWithRole(upload, 'tools'), pathsWithRole(upload, 'setup')];
  const isBatch = mains.length > 1;
  return (
    <Card title="1. Files" note={upload.size > 0 && formatCount(upload.size, 'file')}>
      <DropZone compact={upload.size > 0} onPick={draft.addFiles} />
      {upload.size > 0 && (
        <ul className={styles.files}>
          {[...upload].map(([path, { size }]) => (
            <li key={path}>
              <FileText size={16} className="muted" />
              <span className={styles.path}>{path}</span>
              {mains.includes(path) && <span className={styles.role}>Main</span>}
              <span className={styles.size}>{formatSize(size)}</span>
              <IconButton
                icon={X}
                label={`Remove ${path}`}
                onClick={() => draft.removeFile(path)}
              />
            </li>
          ))}
        </ul>
      )}
      {draft.refusal && <Alert>{draft.refusal}</Alert>}
      {(programs.length > 1 || tables.length + setups.length > 0) && (
        <div className={shared.pair}>
          {programs.length > 1 && (
            <SelectField
              label="Main program"
              hint={
                isBatch
                  ? 'Each becomes a job of one batch.'
                  : 'The one that you select on the control.'
              }
              options={choicesOf(`All ${foundMains.length} main programs`, programs).slice(
                foundMains.length > 1 ? 0 : 1,
              )}
              value={options.main ?? ''}
              onChange={(main) => cast({ main })}
            />
          )}
          {tables.length > 0 && (
            <SelectField
              label="Tool file"
              hint="It is used in place of the library’s TOOL.T."
              options={choicesOf('None', tables)}
              value={options.tools ?? ''}
              onChange={(tools) => cast({ tools })}
            />
          )}
          {setups.length > 0 && (
            <SelectField
              label="Setup file"
              hint={
                isBatch
                  ? 'A setup.json beside a program wins over the forms.'
                  : 'It fills the forms below.'
              }
              options={choicesOf('None', setups)}
              value={setupPath ?? ''}
              onChange={(setup) => cast({ setup })}
            />
          )}
        </div>
      )}
    </Card>
  );
}
