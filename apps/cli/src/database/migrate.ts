import { createHash, randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { StartupError } from '@runthrough/server';
import type pg from 'pg';
import { migrationsFolder } from '../installation.ts';
import { withConnection } from './open-database.ts';

/** The lock that Prisma's own command takes, so that of several starts at once only one migrates. */
export const TAKE_MIGRATION_LOCK = 'SELECT pg_advisory_xact_lock(72707369)';

export const LEDGER = '_prisma_migrations';

const CREATE_LEDGER = `
  CREATE TABLE IF NOT EXISTS ${LEDGER} (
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
export function migrate(databaseUrl: string): Promise<void> {
  return withConnection(databaseUrl, async (client) => {
    await client.query(`BEGIN; ${TAKE_MIGRATION_LOCK}`);
    await applyMigrations(client, await pendingAfter(await appliedMigrations(client)));
    await client.query('COMMIT');
  });
}

export async function appliedMigrations(client: pg.Client): Promise<string[]> {
  if (!(await client.query(`SELECT to_regclass('${LEDGER}') AS ledger`)).rows[0].ledger) return [];
  const { rows } = await client.query<{ name: string }>(
    `SELECT migration_name AS name FROM ${LEDGER} WHERE finished_at IS NOT NULL ORDER BY migration_name COLLATE "C"`,
  );
  return rows.map(({ name }) => name);
}

/** What this version would add. It refuses data that has been through a migration which it does not know. */
export async function pendingAfter(applied: string[], thing: 'database' | 'backup' = 'database'): Promise<string[]> {
  const entries = await readdir(migrationsFolder, { withFileTypes: true });
  const known = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown)
    throw new StartupError(`This ${thing} was made by a newer Runthrough (migration ${unknown}). Upgrade to use it.`);
  return known.filter((name) => !applied.includes(name)).sort();
}

/** Within the caller's transaction. */
export async function applyMigrations(client: pg.Client, names: string[]): Promise<void> {
  if (names.length > 0) await client.query(CREATE_LEDGER);
  for (const name of names) {
    const sql = await readFile(join(migrationsFolder, name, 'migration.sql'), 'utf8');
    await client.query(sql).catch((error: Error) => {
      throw new StartupError(`The database could not be upgraded, and is unchanged (${name}: ${error.message}).`);
    });
    await client.query(
      `INSERT INTO ${LEDGER} (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), createHash('sha256').update(sql).digest('hex'), name],
    );
  }
}
