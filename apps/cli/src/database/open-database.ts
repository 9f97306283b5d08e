import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Config, connectDatabase, type Database, errorCode, type Logger, StartupError } from '@runthrough/server';
import pg from 'pg';
import { lockDataDir } from '../serve/data-dir-lock.ts';
import { type RunningDatabase, runningEmbeddedUrl, startEmbeddedPostgres } from './embedded-postgres.ts';

/** For whoever holds the data folder's lock. */
export async function openDatabase({ databaseUrl, dataDir }: Config, log?: Logger): Promise<RunningDatabase> {
  if (!databaseUrl)
    return startEmbeddedPostgres(dataDir, (reason) => log?.error({ reason }, 'The database is started again'));
  return { url: databaseUrl, lost: new Promise(() => {}), stop: async () => {} };
}

/** Lends a command the server's database, as it is. The embedded one is joined if it is running, and otherwise started. */
export async function withDatabaseUrl<Result>(config: Config, use: (url: string) => Promise<Result>): Promise<Result> {
  const { dataDir } = config;
  if (config.databaseUrl) return use(config.databaseUrl);
  if (!existsSync(join(dataDir, 'postgres')))
    throw new StartupError(`There is no database in ${dataDir}. Check DATA_DIR.`);

  const unlock = await lockDataDir(dataDir).catch(async (error) => ({
    url: await runningEmbeddedUrl(dataDir).catch(() => Promise.reject(error)),
  }));
  if ('url' in unlock) return use(unlock.url);
  try {
    const database = await startEmbeddedPostgres(dataDir);
    return await use(database.url).finally(database.stop);
  } finally {
    await unlock();
  }
}

export function withPrisma<Result>(url: string, use: (db: Database) => Promise<Result>): Promise<Result> {
  const db = connectDatabase(url);
  return use(db).finally(() => db.$disconnect());
}

/** One plain connection, for work that must not depend on this version's schema. */
export async function withConnection<Result>(connectionString: string, use: (client: pg.Client) => Promise<Result>) {
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: 10_000, keepAlive: true });
  // The query that is cut short reports it.
  client.on('error', () => undefined);
  await client.connect().catch((error) => {
    throw new StartupError(
      `The database could not be reached (${error.message || errorCode(error)}). Check DATABASE_URL.`,
    );
  });
  return use(client).finally(() => client.end());
}
