import { type Setup, asChoice, isSameTool, mergeTools, meshesOfSetup } from '@proveout/contracts';
import { lookUpFile } from '@proveout/klartext';
import { useQueryClient } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { jobQueries } from '../api/jobs';
import { saveFile } from '../api/save-file';
import { FIXTURES } from '../api/shelves';
import { Button } from '../design/button';
import { Alert } from '../design/states';
import { identityOf } from '../setup/identity';
import { unlessEmpty } from '../setup/list-edits';
import { writeSetupFile } from '../setup/setup-file';
import styles from '../setup/setup.module.css';
import { type MeshSource, useMeshes } from '../setup/use-meshes';
import { SetupPreview } from '../viewer';
import { jobToCopyFrom } from './next-operation';
import type { Draft } from './use-draft';
import type { Surroundings } from './use-surroundings';

export function DraftPreview({ draft, around }: { draft: Draft; around: Surroundings }): ReactNode {
  const { upload, mains } = draft;
  const { setup, lent } = withLibraries(draft, around);
  const named = meshesOfSetup(draft.setup).filter(Boolean);
  const client = useQueryClient();
  const leftBy = jobToCopyFrom(draft);
  const own = named.flatMap((name): MeshSource | [] => {
    if (leftBy && name === setup.stock?.stl) {
      const open = (): Promise<Blob> => client.fetchQuery(jobQueries.artifact(leftBy, 'stock.stl'));
      return { name, key: leftBy, open };
    }
    const file =
      upload.get(name) ?? upload.get(lookUpFile([...upload.keys()], name, mains[0]) ?? '');
    return file ? { name, key: identityOf(file), open: () => file } : [];
  });
  const absent = named.filter((name) => !own.some((source) => source.name === name));
  const { meshes, error } = useMeshes([...own, ...lent]);
  const fileName =
    mains.length > 1 ? 'setup.json' : mains[0].replace(/(\.[^./]*)?$/, '.setup.json');
  return (
    <section className={styles.preview} aria-label="Preview">
      <SetupPreview
        {...{ setup, meshes }}
        blank={around.outline.data?.blank}
        className={styles.view}
      />
      {absent.length > 0 && (
        <Alert>The setup names {absent.join(', ')}. Add that to the files.</Alert>
      )}
      {error && <Alert>{error.message}</Alert>}
      <div className={styles.line}>
        <p className={styles.hint}>
          The stock and fixtures of {mains[0]}
          {setup.design && ', with the design in blue'}. The command line takes the same setup as a
          file.
        </p>
        <Button
          icon={Download}
          disabled={draft.flaws.in('setup').count > 0}
          onClick={() => saveFile(fileName, writeSetupFile(setup))}
        >
          Download setup
        </Button>
      </div>
    </section>
  );
}

/** The setup as the job will have it, and the meshes that the library lends. */
function withLibraries(
  { setup, options }: Draft,
  around: Surroundings,
): { setup: Setup; lent: MeshSource[] } {
  const fixtures = [...(setup.fixtures ?? [])];
  const lent: MeshSource[] = [];
  for (const { id, offset } of options.fixtures?.map(asChoice) ?? []) {
    const fixture = around.fixtures.find((each) => each.id === id);
    if (!fixture) continue;
    const pathOf = (stl: string): string => `${fixture.name}/${stl}`;
    for (const { name, box, stl } of fixture.parts) {
      const label = name ? `${fixture.name}: ${name}` : fixture.name;
      fixtures.push({
        name: label,
        ...(stl ? { stl: pathOf(stl) } : { box }),
        ...(offset && { offset }),
      });
    }
    for (const file of fixture.files) {
      lent.push({
        name: pathOf(file.path),
        key: file.sha256,
        open: () => FIXTURES.file(fixture, file),
      });
    }
  }
  const called = around.outline.data?.tools;
  const listed = around.toolTable?.tools.filter(
    (each) => called?.some(({ tool }) => isSameTool(tool, each)) ?? true,
  );
  const tools = mergeTools(setup.tools ?? [], listed ?? []);
  return { setup: { ...setup, fixtures: unlessEmpty(fixtures), tools: unlessEmpty(tools) }, lent };
}
