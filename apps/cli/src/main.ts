import { registerCalibrateCommand } from './calibrate/command';
import { runCommandLine } from './command-line';
import { registerMachinesCommand } from './machines/command';
import { registerCompareCommand } from './compare/command';
import { registerServiceCommands } from './service';
import { registerSubmitCommand } from './submit/command';
import { registerVerifyCommand } from './verify/command';

void runCommandLine(
  registerVerifyCommand,
  registerMachinesCommand,
  registerCompareCommand,
  registerSubmitCommand,
  registerCalibrateCommand,
  registerServiceCommands,
);
