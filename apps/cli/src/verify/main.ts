// The command line with `verify` alone. The build makes one file of it.
import { runCommandLine } from '../command-line';
import { registerVerifyCommand } from './command';

void runCommandLine(registerVerifyCommand);
