import { registerCalibrateCommand } from './calibrate/command';
import { runCommandLine } from './command-line';
import { registerServiceCommands } from './service';
import { registerSubmitCommand } from './submit/command';
import { registerVerifyCommand } from './verify/command';

void runCommandLine(
  registerVerifyCommand,
  registerSubmitCommand,
  registerCalibrateCommand,
  registerServiceCommands,
);
