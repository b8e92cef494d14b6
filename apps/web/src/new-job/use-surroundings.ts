import { type Fixture, type ToolTable, asChoice } from '@proveout/contracts';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { FIXTURES, type Stored, TOOL_TABLES } from '../api/shelves';
import { identityOf } from '../setup/identity';
import { inOutlineWorker } from '../setup/outline/in-worker';
import type { Outline } from '../setup/outline/outline';
import type { Draft } from './use-draft';

/** What a draft's programs and libraries say, which its setup need not repeat. */
export interface Surroundings {
  outline: UseQueryResult<Outline>;
  toolTables: readonly Stored<ToolTable>[];
  toolTable?: Stored<ToolTable>;
  fixtures: readonly Stored<Fixture>[];
  libraryError?: string;
}

export function useSurroundings({ upload, mains, options }: Draft): Surroundings {
  const tables = useQuery(TOOL_TABLES.list());
  const fixtures = useQuery(FIXTURES.list());
  const library = tables.data?.find(
    ({ id }) => options.toolTable && id === asChoice(options.toolTable).id,
  );
  const outline = useQuery({
    queryKey: ['outline', identityOf(upload), mains, options.tools, library?.id, library?.version],
    async queryFn({ signal }) {
      const files = new Map(upload);
      let toolTable = options.tools;
      if (!toolTable && library?.table) {
        toolTable = `library/${library.table}`;
        files.set(toolTable, await TOOL_TABLES.file(library, library.files[0]));
      }
      const request = { files, mains, toolTable, libraryTools: library?.tools };
      return inOutlineWorker(signal, (worker) => worker.outlinePrograms(request));
    },
    enabled: mains.length > 0,
    staleTime: Infinity,
    gcTime: 0,
    retry: false,
  });
  return {
    outline,
    toolTables: tables.data ?? [],
    toolTable: library,
    fixtures: fixtures.data ?? [],
    libraryError: (tables.error ?? fixtures.error)?.message,
  };
}
