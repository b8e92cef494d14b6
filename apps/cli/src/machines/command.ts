import { InvalidArgumentError, type Command } from 'commander';
import { pointSchema } from '@proveout/contracts';
import { resolution } from '../verify/command';
import type { Datums, MachinesOptions } from './run-machines';

export function registerMachinesCommand(program: Command): void {
  program
    .command('machines')
    .description('find which machines can run a program, and how long each takes')
    .argument('<main>', 'the main program; called programs and tables are found beside it')
    .argument('<machines...>', 'machine profiles, as JSON or by their built-in names')
    .option('--setup <file>', 'as for verify; its datum belongs to the first machine')
    .option('--datum <machine=x,y,z>', 'the datum on one of the machines; may be repeated', datum)
    .option('--tools <file>', 'TOOL.T or a CSV list (default: a TOOL.T beside the program)')
    .option('--resolution <mm>', 'grid spacing (default: from the blank and tools)', resolution)
    .option('--json', 'print every row with its findings in place of the table')
    .addHelpText('after', '\nExit status: 0 one fits, 1 none fits, 2 refused, 3 one may, unproven.')
    .action(async (main: string, machines: string[], options: MachinesOptions) => {
      const { runMachines } = await import('./run-machines');
      process.exitCode = await runMachines(main, machines, options);
    });
}

function datum(text: string, earlier: Datums = new Map()): Datums {
  const [, machine, numbers = ''] = /^(.+)=([^=]*)$/.exec(text) ?? [];
  const point = pointSchema.safeParse(
    numbers.split(',').map((part) => (part.trim() ? Number(part) : NaN)),
  );
  if (point.success) return new Map([...earlier, [machine, point.data]]);
  throw new InvalidArgumentError('Give a machine and three lengths in mm: mill.json=190,100,-300.');
}
