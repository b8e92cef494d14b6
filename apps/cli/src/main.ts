import { registerCalibrateCommand } from './calibrate/command';
import { runCommandLine } from './command-line';
import { registerMachinesCommand } from './machines/command';
import { registerServiceCommands } from './service';
import { registerSubmitCommand } from './submit/command';
import { registerVerifyCommand } from './verify/command';

void runCommandLine(
  registerVerifyCommand,
  registerMachinesCommand,
  registerSubmitCommand,
  registerCalibrateCommand,
  registerServiceCommands,
);
