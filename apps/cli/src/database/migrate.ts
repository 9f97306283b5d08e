import { createHash, randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode, StartupError } from '@runthrough/server';
import pg from 'pg';
import { migrationsFolder } from '../installation.ts';

/** The lock that Prisma's own command takes, so that of several starts at once only one migrates. */
const PRISMA_LOCK = 72_707_369;

const CREATE_LEDGER = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

/**
 * Applies the Prisma migrations that the database lacks, and records them in Prisma's ledger, all in one transaction.
 * `prisma migrate deploy` writes its ledger apart from the change, so a power cut between the two blocks every later
 * start until someone mends it by hand.
 */
export async function migrate(databaseUrl: string): Promise<void> {
  const entries = await readdir(migrationsFolder, { withFileTypes: true });
  const known = entries
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();

  const client = await connect(databaseUrl);
  try {
    await client.query(`BEGIN; SELECT pg_advisory_xact_lock(${PRISMA_LOCK}); ${CREATE_LEDGER}`);
    const { rows } = await client.query<{ name: string }>(
      'SELECT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL',
    );
    const applied = rows.map((row) => row.name);
    const unknown = applied.find((name) => !known.includes(name));
    if (unknown) {
      throw new StartupError(`This database was made by a newer Runthrough (migration ${unknown}). Upgrade to use it.`);
    }
    for (const name of known) if (!applied.includes(name)) await apply(client, name);
    await client.query('COMMIT');
  } finally {
    await client.end();
  }
}

async function apply(client: pg.Client, name: string): Promise<void> {
  const sql = await readFile(join(migrationsFolder, name, 'migration.sql'), 'utf8');
  await client.query(sql).catch((error: Error) => {
    throw new StartupError(`The database could not be upgraded, and is unchanged (${name}: ${error.message}).`);
  });
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, now(), 1)`,
    [randomUUID(), createHash('sha256').update(sql).digest('hex'), name],
  );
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
