import { startEmbeddedPostgres } from '../../apps/cli/src/database/embedded-postgres.ts';
import { migrate } from '../../apps/cli/src/database/migrate.ts';
import { createDatabase, TEMPLATE } from './database.ts';
import { openScratch, scratchFolder } from './scratch.ts';

/** One real PostgreSQL for the whole run. Each service under test gets its own copy of a migrated template. */
export default async function setup(project) {
  const removeScratch = openScratch();
  const postgres = await startEmbeddedPostgres(scratchFolder());
  await migrate(await createDatabase(postgres.url, TEMPLATE, 'template1'));
  project.provide('postgresUrl', postgres.url);
  return async () => {
    await postgres.stop();
    removeScratch();
  };
}
