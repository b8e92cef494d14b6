import {
  type Job,
  type Report,
  type SetupTool,
  isSameTool,
  mergeTools,
  setupSchema,
} from '@proveout/contracts';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { FileUp, Play } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { jobQueries } from '../api/jobs';
import { jobOptionsQuery, rerunWith } from '../api/submissions';
import { Actions } from '../design/actions';
import { Button, ButtonLink } from '../design/button';
import { Card } from '../design/card';
import { FileButton } from '../design/file-button';
import { Alert } from '../design/states';
import { useCan } from '../session/use-can';
import { Flaws, asSent } from '../setup/flaws';
import { replacedAt, unlessEmpty } from '../setup/list-edits';
import { type Stock, boundsOfStock, boxLike } from '../setup/solids';
import { labelOfTool } from '../setup/tool/shapes';
import { ToolForm, flawsOfToolForm } from '../setup/tool/tool-form';
import { BlankWant } from './blank-want';
import styles from './cure.module.css';
import { KeepToolsField, keepTools } from './keep-tools';
import type { Wants } from './wants';

export function CureForm({
  job,
  report,
  wants,
}: {
  job: Job;
  report: Report;
  wants: Wants;
}): ReactNode {
  const [tools, setTools] = useState(wants.tools);
  const [stock, setStock] = useState<Stock | undefined>(
    wants.blank && (wants.blank.suggested ?? { box: boxLike(boundsOfStock(undefined, undefined)) }),
  );
  const [files, setFiles] = useState<ReadonlyMap<string, Blob>>(new Map());
  const [keepIn, setKeepIn] = useState('');
  const [tried, setTried] = useState(false);
  const canKeep = useCan('libraries') && tools.length > 0;
  const navigate = useNavigate();
  const client = useQueryClient();

  const known = (tool: SetupTool): SetupTool | undefined =>
    report.setup.tools?.find((each) => isSameTool(tool, each));
  const toolFlaws = tools.map((tool) => flawsOfToolForm(tool, known(tool)));
  const stockFlaws = Flaws.of(setupSchema, { stock }).in('stock');
  const isValid = [stockFlaws, ...toolFlaws].every(({ count }) => count === 0);
  const addFile = (file: File): void =>
    setFiles((before) => new Map([...before, [file.name, file]]));
  const meshPaths = [
    ...job.artifacts
      .filter(({ kind, name }) => kind === 'upload' && !name.startsWith('uploads/'))
      .map(({ name }) => name),
    ...files.keys(),
  ];

  const run = useMutation({
    async mutationFn() {
      const { setup: own } = await client.fetchQuery(jobOptionsQuery(job.id));
      const given = asSent(tools);
      const setup = {
        ...own,
        stock: stock ?? own?.stock,
        tools: unlessEmpty(mergeTools(given, own?.tools ?? [])),
      };
      const next = await rerunWith(job, { files, options: { setup, priority: 'now' } });
      if (keepIn) await keepTools(keepIn, given);
      return next;
    },
  });

  return (
    <Card title="Give what is missing" note="The job then runs again" flush>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          setTried(true);
          if (isValid)
            run.mutate(undefined, { onSuccess: ({ id }) => void navigate(`/jobs/${id}`) });
        }}
      >
        {wants.blank && (
          <Want title="The blank">
            <BlankWant
              value={stock}
              flaws={stockFlaws}
              isSuggested={wants.blank.suggested !== undefined}
              files={files}
              open={(path) =>
                files.get(path) ?? client.fetchQuery(jobQueries.artifact(job.id, path))
              }
              meshes={{ paths: meshPaths.filter((path) => /\.stl$/i.test(path)), add: addFile }}
              onChange={setStock}
            />
          </Want>
        )}
        {tools.map((tool, index) => (
          <Want key={index} title={`Tool ${labelOfTool(tool)}`}>
            <ToolForm
              value={tool}
              known={known(tool)}
              flaws={tried ? toolFlaws[index] : new Flaws()}
              onChange={(changed) => setTools(replacedAt(tools, index, changed))}
            />
          </Want>
        ))}
        {wants.files.length > 0 && (
          <Want title="Files">
            {wants.files.map(({ message }, index) => (
              <p key={index}>{message}</p>
            ))}
            <Actions>
              <FileButton icon={FileUp} picks="files" onPick={(picked) => picked.forEach(addFile)}>
                Choose files
              </FileButton>
              <span className="muted">{[...files.keys()].join(', ')}</span>
            </Actions>
          </Want>
        )}
        <div className={styles.foot}>
          {run.error && <Alert>{run.error.message}</Alert>}
          {tried && !isValid && <Alert>Correct the marked fields first.</Alert>}
          {canKeep && <KeepToolsField value={keepIn} onChange={setKeepIn} />}
          <Button
            type="submit"
            variant="primary"
            icon={Play}
            disabled={run.isPending || (!stock && tools.length + files.size === 0)}
          >
            Verify again
          </Button>
          <ButtonLink to={`/new?from=${job.id}`} variant="quiet">
            Change the whole setup
          </ButtonLink>
        </div>
      </form>
    </Card>
  );
}

function Want({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className={styles.want} role="group" aria-label={title}>
      <h3>{title}</h3>
      {children}
    </div>
  );
}
