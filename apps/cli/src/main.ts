import { StartupError } from '@runthrough/server';
import { Command } from 'commander';
import { version } from './installation.ts';
import { serve } from './serve/serve-command.ts';

process.setSourceMapsEnabled(true);

const program = new Command('runthrough').description('A self-hosted rehearsal service').version(version);
program
  .command('serve')
  .description('Run the web app, the API and the worker. Settings come from the environment.')
  .action(serve);

try {
  await program.parseAsync();
  process.exit(0);
} catch (error) {
  console.error(error instanceof StartupError ? error.message : error);
  process.exit(1);
}
