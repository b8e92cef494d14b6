import { ConflictException } from '@nestjs/common';
import type { ComparedMachine, MachineComparisonReply } from '@proveout/contracts';
import { csvHeading, csvRows } from '../http/csv';

const COLUMNS: Record<string, (row: ComparedMachine) => unknown> = {
  name: ({ name }) => name,
  machine: ({ machine }) => machine,
  version: ({ version }) => version,
  outdated: ({ outdated }) => String(outdated),
  fit: ({ fit }) => fit,
  quickest: ({ quickest }) => String(quickest),
  verdict: ({ verdict }) => verdict,
  timeS: ({ timeS }) => timeS,
  obstacles: ({ obstacles }) => [...new Set(obstacles.map(({ kind }) => kind))].join(' '),
  reasons: ({ obstacles, findings }) =>
    obstacles
      .map(({ finding }) => findings[finding])
      .map(({ file, block, message }) => `${file}, block ${block}: ${message}`)
      .join('\n'),
  caveats: ({ caveats }) => caveats.join('\n'),
};

export function comparisonCsv({ rows, status }: MachineComparisonReply): string {
  if (!rows) throw new ConflictException(`The comparison has no table: its status is ${status}.`);
  const names = Object.keys(COLUMNS);
  const cellsOf = (row: ComparedMachine): object =>
    Object.fromEntries(names.map((name) => [name, COLUMNS[name](row)]));
  return csvHeading(names) + csvRows(names, rows.map(cellsOf));
}
