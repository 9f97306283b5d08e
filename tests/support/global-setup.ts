import { constants, setPriority } from 'node:os';
import { startEmbeddedPostgres } from '../../apps/cli/src/database/embedded-postgres.ts';
import { migrate } from '../../apps/cli/src/database/migrate.ts';
import { postgresBackend } from '../../packages/server/src/queue/backend.ts';
import { createDatabase, forgoDurability, TEMPLATE } from './database.ts';
import { openScratch, scratchFolder } from './scratch.ts';

/** One real PostgreSQL for the whole run. Each service under test gets its own copy of a migrated template. */
export default async function setup(project) {
  // Videos are converted at the lowest priority, and would wait for every other test. All that starts here inherits it.
  setPriority(constants.priority.PRIORITY_LOW);
  const removeScratch = openScratch();
  const postgres = await startEmbeddedPostgres(scratchFolder());
  await forgoDurability(postgres.url);
  const template = await createDatabase(postgres.url, TEMPLATE, 'template1');
  await migrate(template);
  // Opening the queue makes its tables.
  await (await postgresBackend(template, console)).close();
  project.provide('postgresUrl', postgres.url);
  return async () => {
    await postgres.stop();
    removeScratch();
  };
}
