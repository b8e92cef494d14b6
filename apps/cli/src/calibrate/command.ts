import type { Command } from 'commander';
import type { CalibrateFlags } from './run-calibrate';

const HELP = `
Each run has a program and a time, and may have a setup and tools. Paths count from the list.
Exit status: 0 a profile is written, 1 none is recommended, 2 refused.`;

export function registerCalibrateCommand(program: Command): void {
  program
    .command('calibrate')
    .description("fit a machine profile's dynamics and delays to measured run times")
    .argument('<times>', 'the runs, as CSV or JSON')
    .option('--machine <file|built-in>', 'the profile to start from', 'generic-3axis')
    .option('--out <file>', 'where to write the fitted profile', 'calibrated.json')
    .option('--json', 'print the fit as JSON in place of the summary')
    .addHelpText('after', HELP)
    .action(async (times: string, flags: CalibrateFlags) => {
      const { runCalibrate } = await import('./run-calibrate');
      process.exitCode = await runCalibrate(times, flags);
    });
}
