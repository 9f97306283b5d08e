import { StartupError } from '@runthrough/server';
import { Command } from 'commander';
import { makeAdmin, printResetLink } from './accounts/account-commands.ts';
import { version } from './installation.ts';
import { serve } from './serve/serve-command.ts';

process.setSourceMapsEnabled(true);

const program = new Command('runthrough').description('A self-hosted rehearsal service').version(version);
program
  .command('serve')
  .description('Run the web app, the API and the worker. Settings come from the environment.')
  .action(serve);
program
  .command('reset-password')
  .description('Print a link with which someone sets a new password.')
  .argument('<email>')
  .action(printResetLink);
program
  .command('make-admin')
  .description('Make an account an admin of this server, and enable it.')
  .argument('<email>')
  .action(makeAdmin);

try {
  await program.parseAsync();
  process.exit(0);
} catch (error) {
  console.error(error instanceof StartupError ? error.message : error);
  process.exit(1);
}
