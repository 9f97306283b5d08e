import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Config, connectDatabase, type Database, StartupError } from '@runthrough/server';
import { lockDataDir } from '../serve/data-dir-lock.ts';
import { runningEmbeddedUrl, startEmbeddedPostgres } from './embedded-postgres.ts';
import { migrate } from './migrate.ts';

/** Lends a command the server's database. The embedded one is joined if it is running, and otherwise started. */
export async function withDatabase<Result>(config: Config, use: (db: Database) => Promise<Result>): Promise<Result> {
  const { dataDir } = config;
  const runAt = (url: string) => {
    const db = connectDatabase(url);
    return use(db).finally(() => db.$disconnect());
  };
  if (config.databaseUrl) return runAt(config.databaseUrl);
  if (!existsSync(join(dataDir, 'postgres')))
    throw new StartupError(`There is no database in ${dataDir}. Check DATA_DIR.`);

  const unlock = await lockDataDir(dataDir).catch(async (error) => ({
    url: await runningEmbeddedUrl(dataDir).catch(() => Promise.reject(error)),
  }));
  if ('url' in unlock) return runAt(unlock.url);
  try {
    const database = await startEmbeddedPostgres(dataDir);
    return await migrate(database.url)
      .then(() => runAt(database.url))
      .finally(database.stop);
  } finally {
    await unlock();
  }
}
