import { execFile } from 'node:child_process';
import { readdir } from 'node:fs/promises';
import { promisify } from 'node:util';
import { errorCode, StartupError } from '@runthrough/server';
import pg from 'pg';
import { migrationsFolder, prismaProgram, projectRoot } from '../installation.ts';

const UNDEFINED_TABLE = '42P01';

/** Brings the database up to date. Prisma's command takes seconds to load, so it only runs when it has work. */
export async function migrate(databaseUrl: string): Promise<void> {
  const entries = await readdir(migrationsFolder, { withFileTypes: true });
  const known = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  const applied = await appliedMigrations(databaseUrl);

  const unknown = applied.find((name) => !known.includes(name));
  if (unknown) {
    throw new StartupError(`This database was made by a newer Runthrough (migration ${unknown}). Upgrade to use it.`);
  }
  if (applied.length < known.length) await runPrisma(['migrate', 'deploy'], databaseUrl);
}

export async function runPrisma(args: string[], databaseUrl: string): Promise<string> {
  const env = { ...process.env, DATABASE_URL: databaseUrl, CHECKPOINT_DISABLE: '1' };
  const { stdout } = await promisify(execFile)(process.execPath, [prismaProgram, ...args], { cwd: projectRoot, env });
  return stdout;
}

async function appliedMigrations(connectionString: string): Promise<string[]> {
  const client = await connect(connectionString);
  try {
    const { rows } = await client.query<{ name: string }>(
      'SELECT DISTINCT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL',
    );
    return rows.map((row) => row.name);
  } catch (error) {
    if (errorCode(error) === UNDEFINED_TABLE) return [];
    throw error;
  } finally {
    await client.end();
  }
}

async function connect(connectionString: string): Promise<pg.Client> {
  try {
    const client = new pg.Client({ connectionString, connectionTimeoutMillis: 10_000 });
    await client.connect();
    return client;
  } catch (error) {
    const reason = (error instanceof Error && error.message) || errorCode(error);
    throw new StartupError(`The database could not be reached (${reason}). Check DATABASE_URL.`);
  }
}
