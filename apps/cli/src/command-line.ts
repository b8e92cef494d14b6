import { Command, CommanderError } from 'commander';
import { ENGINE_VERSION, Refusal } from '@proveout/contracts';
import { printable } from './printable';
import { EXIT_REFUSED } from './verify/exit-status';

/** Reads the process's arguments, runs the command that they name, and sets the exit status. */
export async function runCommandLine(...commands: ((program: Command) => void)[]): Promise<void> {
  // A reader that closes the pipe early, such as `head`, must not change the exit status.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') reportFailure(error);
  });
  const program = new Command('proveout')
    .description('Proves HEIDENHAIN Klartext NC programs before they reach a milling machine.')
    .version(ENGINE_VERSION)
    .showHelpAfterError('Run with --help for the options.')
    .exitOverride();
  for (const register of commands) register(program);
  await program.parseAsync().catch(reportFailure);
}

function reportFailure(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed the help or the fault already.
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_REFUSED;
    return;
  }
  const message = error instanceof Error ? error.message : String(error);
  const lead = error instanceof Refusal ? 'proveout' : 'proveout could not finish';
  console.error(`${lead}: ${message.split('\n').map(printable).join('\n')}`);
  if (process.env.PROVEOUT_DEBUG) console.error(error);
  process.exitCode = EXIT_REFUSED;
}
