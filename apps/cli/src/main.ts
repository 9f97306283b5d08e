#!/usr/bin/env node
import { Command } from 'commander';
import { version } from './installation.ts';

// Each command is loaded when it is run, so that an api holds none of the worker, and `--help` is quick.
const serving = () => import('./serve/serve-command.ts');
const backups = () => import('./backup/backup-commands.ts');
const accounts = () => import('./accounts/account-commands.ts');

const program = new Command('runthrough')
  .description('A self-hosted rehearsal service. Settings come from the environment.')
  .version(version);
program
  .command('serve')
  .description('Run the web app, the API and the worker, with a database of their own unless DATABASE_URL is set.')
  .action(async () => (await serving()).serve('all'));
program
  .command('api')
  .description('Run the web app and the API alone. Any number can share DATABASE_URL and DATA_DIR.')
  .action(async () => (await serving()).serve('api'));
program
  .command('worker')
  .description('Run a worker alone. Any number can share DATABASE_URL and DATA_DIR.')
  .action(async () => (await serving()).serve('worker'));
program
  .command('backup')
  .description('Back up the database and the uploaded files. The server may be running.')
  .argument('[folder]', 'where backups are kept (default: BACKUP_DIR)')
  .option('--keep <count>', 'afterwards, remove all but this many of the newest there')
  .action(async (folder, options) => (await backups()).backUp(folder, options));
program
  .command('restore')
  .description('Verify a backup, and restore it to DATA_DIR and DATABASE_URL. The server must be stopped.')
  .argument('<backup>', "a backup's folder")
  .option('--verify-only', 'change nothing')
  .option('--replace', 'go on even though there is data, after making a safety copy of it')
  .action(async (backup, options) => (await backups()).restore(backup, options));
program
  .command('doctor')
  .description('Check ffmpeg, the database, the queue, the disk and the files.')
  .option('--verify', 'also read every uploaded file, and compare its hash')
  .option('--rebuild', 'have missing waveforms, audio and video made again')
  .action(async (options) => (await import('./doctor/doctor-command.ts')).doctor(options));
program
  .command('health')
  .description("Exit with 0 if this machine's api or worker is well. It is meant for a container's health check.")
  .addArgument(program.createArgument('<role>').choices(['api', 'worker']))
  .action(async (role) => (await import('./doctor/health-command.ts')).health(role));
program
  .command('reset-password')
  .description('Print a link with which someone sets a new password.')
  .argument('<email>')
  .action(async (email) => (await accounts()).printResetLink(email));
program
  .command('make-admin')
  .description('Make an account an admin of this server, and enable it.')
  .argument('<email>')
  .action(async (email) => (await accounts()).makeAdmin(email));

try {
  await program.parseAsync();
  process.exit();
} catch (error) {
  const { StartupError } = await import('@runthrough/server');
  console.error(error instanceof StartupError ? error.message : error);
  process.exit(1);
}
