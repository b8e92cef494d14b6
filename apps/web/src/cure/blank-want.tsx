import type { ReactNode } from 'react';
import { identityOf } from '../setup/identity';
import styles from '../setup/setup.module.css';
import type { Editing, MeshChoice } from '../setup/solid-fields';
import type { Stock } from '../setup/solids';
import { StockForm } from '../setup/stock-form';
import { useMeshes } from '../setup/use-meshes';
import { SetupPreview } from '../viewer';

interface Props extends Editing<Stock | undefined> {
  isSuggested: boolean;
  meshes: MeshChoice;
  open: (path: string) => Promise<Blob> | Blob;
  files: ReadonlyMap<string, Blob>;
}

export function BlankWant({ isSuggested, open, files, ...form }: Props): ReactNode {
  const name = form.value?.stl;
  const { meshes } = useMeshes(
    name ? [{ name, key: identityOf(files.get(name)), open: () => open(name) }] : [],
  );
  return (
    <div className={styles.withPreview}>
      <div className="stack">
        <StockForm {...form} required />
        <p className={styles.hint}>
          {isSuggested && 'These sizes only enclose the cuts. '}
          Give the real blank, measured from the workpiece datum: one that is too small hides
          crashes.
        </p>
      </div>
      <SetupPreview setup={{ stock: form.value }} meshes={meshes} className={styles.smallView} />
    </div>
  );
}
