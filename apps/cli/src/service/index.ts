import type { Command } from 'commander';

const DATA = ['--data <dir>', 'the data folder (default: .proveout)'] as const;
const JSON_OUTPUT = ['--json', 'print JSON'] as const;

/** Each action loads its own code, so that `proveout verify` pays for none of the service. */
export function registerServiceCommands(program: Command): void {
  program
    .command('serve')
    .description('run the API, a worker and the web page')
    .option('--port <number>', 'the port to listen on (default: 8080)')
    .option(...DATA)
    .option('--no-demo', 'do not create the demo shop')
    .action(async (flags) => (await import('./serve')).serve(flags));

  const admin = program.command('admin').description('look after a service, running or not');
  admin
    .command('create-tenant <name>')
    .description('create a tenant and print its first API key')
    .option(...DATA)
    .option(...JSON_OUTPUT)
    .action(async (name, flags) => (await import('./admin')).createTenant(name, flags));
  admin
    .command('create-key <tenant-id>')
    .description('print another API key for a tenant')
    .option(...DATA)
    .option(...JSON_OUTPUT)
    .action(async (tenantId, flags) => (await import('./admin')).createKey(tenantId, flags));
  admin
    .command('create-user <tenant-id> <email>')
    .description('create a user and print their password')
    .option('--name <name>', 'their name (default: from the address)')
    .option('--role <role>', 'admin, programmer or viewer', 'admin')
    .option(...DATA)
    .option(...JSON_OUTPUT)
    .action(async (tenantId, email, flags) =>
      (await import('./admin')).createUser(tenantId, email, flags),
    );
  admin
    .command('reset-password <email>')
    .description('print a link with which a user sets a new password')
    .option(...DATA)
    .option(...JSON_OUTPUT)
    .action(async (email, flags) => (await import('./admin')).resetPassword(email, flags));
  admin
    .command('set-limits <tenant-id>')
    .description('set and print a tenant\'s limits, each a number or "default"')
    .option('--requests-per-minute <limit>', 'of all its users and keys together')
    .option('--jobs-per-day <limit>', 'the jobs that it may submit')
    .option('--storage-mb <limit>', 'the size of its uploads and results')
    .option(...DATA)
    .option(...JSON_OUTPUT)
    .action(async (tenantId, flags) => (await import('./admin')).setLimits(tenantId, flags));
  admin
    .command('migrate')
    .description('bring the database up to date')
    .option(...DATA)
    .action(async (flags) => (await import('./admin')).migrateDatabase(flags));
  admin
    .command('backup <folder>')
    .description('copy all rows and files into a new folder; the service may go on running')
    .option(...DATA)
    .action(async (folder, flags) => (await import('./backup')).backUpTo(folder, flags));
  admin
    .command('restore <folder>')
    .description('fill a new data folder, or an empty database and its bucket, from a backup')
    .option(...DATA)
    .action(async (folder, flags) => (await import('./backup')).restoreFrom(folder, flags));
}
