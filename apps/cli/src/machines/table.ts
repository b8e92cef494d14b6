import type { Colors } from 'picocolors/types';
import type { MachineFit, MachineRow } from '@proveout/contracts';
import { alignColumns } from '../columns';
import { duration } from '../duration';
import { printable } from '../printable';

const FITS = {
  fits: { word: 'yes', hue: 'green' },
  unproven: { word: 'unproven', hue: 'magenta' },
  unfit: { word: 'no', hue: 'red' },
} as const satisfies Record<MachineFit, object>;

const HEADINGS = ['Machine', 'Fits', 'Verdict', 'Time', ''];

/** The table, then each machine's reasons as a compiler prints them. */
export function tabulate(rows: readonly MachineRow[], colours: Colors): string {
  const [heading, ...lines] = alignColumns([HEADINGS, ...rows.map(cellsOf)]);
  const cuts = rows.filter(({ cut }) => cut).length;
  return [
    colours.dim(heading),
    ...lines.map((line, index) => colours[FITS[rows[index].fit].hue](line)),
    ...rows.flatMap((row) => notesOf(row, colours)),
    '',
    colours.dim(`The stock was cut for ${cuts} of ${rows.length}.`),
    '',
  ].join('\n');
}

function cellsOf({ name, fit, verdict, timeS, quickest, obstacles }: MachineRow): string[] {
  const kinds = [...new Set(obstacles.map(({ kind }) => kind))].join(', ');
  const fits = fit === 'unfit' ? `no: ${kinds}` : FITS[fit].word;
  return [printable(name), fits, verdict, duration(timeS), quickest ? 'quickest' : ''];
}

function notesOf({ name, obstacles, findings, caveats }: MachineRow, colours: Colors): string[] {
  const reasons = obstacles.map(({ finding }) => {
    const { file, line, code, message } = findings[finding];
    return `  ${printable(`${file}:${line}: ${code}: ${message}`)}`;
  });
  const notes = [...reasons, ...caveats.map((caveat) => colours.dim(`  ${caveat}`))];
  return notes.length > 0 ? ['', colours.bold(printable(name)), ...notes] : [];
}
