import { type JobOptions, type Setup, asChoice, jobOptionsSchema } from '@proveout/contracts';
import { keepPreviousData, skipToken, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { Flaws, asSent } from '../setup/flaws';
import { identityOf } from '../setup/identity';
import { fileSetOf } from '../setup/outline/file-set';
import { readSetupFile } from '../setup/setup-file';
import type { EarlierJob } from './earlier-job';
import {
  type PickedFile,
  type Upload,
  likelySetupFile,
  likelyToolFile,
  withFiles,
  withoutFile,
} from './upload';

/** Which file plays a part. An empty text says that none does; with no entry the likely one does. */
type Casting = Partial<Record<'main' | 'tools' | 'setup', string>>;

/** A job as the page holds it before it is sent. */
export interface Draft {
  earlier?: EarlierJob;
  upload: Upload;
  /** The programs that nothing calls. */
  foundMains: readonly string[];
  /** Those that will run. More than one make a batch. */
  mains: readonly string[];
  setupPath?: string;
  setup: Setup;
  options: JobOptions;
  flaws: Flaws;
  isReading: boolean;
  /** Why the files cannot be sent as they are. */
  refusal?: string;
  addFiles: (files: readonly PickedFile[]) => void;
  removeFile: (path: string) => void;
  cast: (casting: Casting) => void;
  change: (options: JobOptions) => void;
  changeSetup: (setup: Setup) => void;
}

const LOCAL = { staleTime: Infinity, gcTime: 0, retry: false };

export function useDraft(earlier?: EarlierJob): Draft {
  const start = earlier?.options;
  const [upload, setUpload] = useState<Upload>(earlier?.upload ?? new Map());
  const [chosen, setChosen] = useState<JobOptions>(start ?? {});
  const [casting, setCasting] = useState<Casting>(
    start ? { main: start.main, tools: start.tools ?? '', setup: '' } : {},
  );
  const castAs = (part: keyof Casting, likely: string | undefined): string | undefined => {
    const path = casting[part];
    if (path === '') return undefined;
    return path !== undefined && upload.has(path) ? path : likely;
  };

  const search = useQuery({
    queryKey: ['mains', identityOf(upload)],
    queryFn: () => fileSetOf(upload).mains(),
    // The forms must not close while one more file is read.
    placeholderData: keepPreviousData,
    ...LOCAL,
  });
  const foundMains = search.data?.filter((path) => upload.has(path)) ?? [];
  const main = castAs('main', foundMains.length === 1 ? foundMains[0] : undefined);
  const mains = main ? [main] : foundMains;
  const tools = castAs('tools', chosen.toolTable ? undefined : likelyToolFile(upload, mains));
  const setupPath = castAs('setup', search.data && likelySetupFile(upload, mains));
  const { setup, reading, changeSetup } = useSetup(upload, setupPath, start?.setup);

  const options = asSent({
    ...chosen,
    main,
    tools,
    setup: Object.keys(setup).length > 0 ? setup : undefined,
    fixtures: chosen.fixtures?.map(asChoice),
  });
  return {
    ...{ earlier, upload, foundMains, mains, setupPath, setup, options, changeSetup },
    flaws: Flaws.of(jobOptionsSchema, options),
    isReading: search.isFetching || reading.isLoading,
    refusal: (search.error ?? reading.error)?.message,
    addFiles(files) {
      setUpload((before) => withFiles(before, files));
      // Whoever brings a setup or a table means it to be used.
      const brings = (names: RegExp): boolean => files.some(({ path }) => names.test(path));
      if (brings(/\.json$/i)) setCasting((before) => ({ ...before, setup: undefined }));
      if (brings(/\.t$/i)) setCasting((before) => ({ ...before, tools: undefined }));
    },
    removeFile: (path) => setUpload((before) => withoutFile(before, path)),
    cast: (parts) => setCasting({ ...casting, ...parts }),
    change: (changes) => setChosen({ ...chosen, ...changes }),
  };
}

/** A setup file fills the parts that it gives. What is typed afterwards wins over it. */
function useSetup(
  upload: Upload,
  path = '',
  start: Setup = {},
): Pick<Draft, 'setup' | 'changeSetup'> & { reading: { isLoading: boolean; error: Error | null } } {
  const file = upload.get(path);
  const [typed, setTyped] = useState<{ setup: Setup; over?: Blob }>({ setup: start });
  const reading = useQuery({
    queryKey: ['setup-file', identityOf(file)],
    queryFn: file ? () => readSetupFile(path, file) : skipToken,
    ...LOCAL,
  });
  const setup = typed.over === file ? typed.setup : { ...typed.setup, ...reading.data };
  return {
    setup,
    reading,
    changeSetup: (changes) =>
      setTyped({ setup: asSent({ ...setup, ...changes }), over: reading.data && file }),
  };
}
