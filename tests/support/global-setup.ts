import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '../../apps/cli/src/database/embedded-postgres.ts';
import { migrate } from '../../apps/cli/src/database/migrate.ts';
import { createDatabase, TEMPLATE } from './database.ts';

/** One real PostgreSQL for the whole run. Each service under test gets its own copy of a migrated template. */
export default async function setup(project) {
  const scratch = await mkdtemp(join(tmpdir(), 'runthrough-test-'));
  const postgres = await startEmbeddedPostgres(scratch);
  await migrate(await createDatabase(postgres.url, TEMPLATE, 'template1'));
  project.provide('postgresUrl', postgres.url);
  project.provide('scratch', scratch);
  return async () => {
    await postgres.stop();
    await rm(scratch, { recursive: true, force: true });
  };
}
