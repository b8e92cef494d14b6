import type { Table } from '@proveout/klartext';
import type { Tool } from '@proveout/moves';
import { withCalledPrograms } from '../flow/called-programs';
import type { ControlJob } from '../job';
import { MM_PER_UNIT } from '../units';
import { ToolChanger } from './changer';
import { mergeDescriptions } from './geometry';
import { writtenIdentity } from './identity';
import { geometryInTable } from './table-geometry';
import { TableTool } from './tool-table';

export type KnownTool = Pick<Tool, 'number' | 'name' | 'geometry' | 'sources'>;

/** The tool of each TOOL CALL that names one outright, in called programs too. Runs no block. */
export function* calledTools(
  job: Pick<ControlJob, 'main' | 'setup' | 'toolTable' | 'host'>,
): Generator<Tool> {
  const tools = new ToolChanger(job);
  for (const program of withCalledPrograms(job.main, job.host)) {
    for (const index of program.indexesOf('TOOL')) {
      const block = program.block(index);
      const identity = 'tool' in block && block.tool && writtenIdentity(block.tool);
      if (!identity) continue;
      if (block.kind === 'tool-call') yield tools.lookUp(identity, 'z', program).tool;
      else if (typeof block.radius === 'number') {
        tools.define({ ...identity, radiusMm: block.radius * MM_PER_UNIT[program.unit] });
      }
    }
  }
}

/** The rows of a tool table that name or size a tool, as a run would take them. */
export function toolsInTable(table: Table): KnownTool[] {
  return table.rows.flatMap((row) => {
    const listed = new TableTool(table, row);
    const known = mergeDescriptions([
      { source: 'tool table', geometry: geometryInTable(listed, {}) },
    ]);
    const { number, name } = listed;
    return known.geometry || name ? { number, name, ...known } : [];
  });
}
