import type { Command } from 'commander';
import { resolution } from '../verify/command';
import type { CompareOptions } from './run-compare';

export function registerCompareCommand(program: Command): void {
  program
    .command('compare')
    .description('show what an edit changed: text, findings, time and the finished part')
    .argument('<before>', 'a program, or a folder that verify wrote')
    .argument('<after>', 'a program, or a folder that verify wrote')
    .option('--setup <file>', 'for the programs, as in verify')
    .option('--machine <file|built-in>', 'for the programs, as in verify')
    .option('--tools <file>', 'for the programs, as in verify')
    .option('--resolution <mm>', 'for the programs, as in verify', resolution)
    .option('--block-numbers', 'count a renumbered block as changed')
    .option('--json', 'print the comparison in place of the summary')
    .addHelpText('after', '\nExit status: 0 no difference, 1 they differ, 2 refused.')
    .action(async (before: string, after: string, options: CompareOptions) => {
      const { runCompare } = await import('./run-compare');
      process.exitCode = await runCompare(before, after, options);
    });
}
