// Rows travel by COPY, since the embedded PostgreSQL has no pg_dump. It works between any two versions of PostgreSQL.
import { createReadStream, createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import pg from 'pg';
import { from as copyFrom, to as copyTo } from 'pg-copy-streams';
import { LEDGER } from '../database/migrate.ts';
import { type Manifest, pathInBackup } from './format.ts';

/** These describe running processes, or files that a backup leaves out. */
const NOT_BACKED_UP = [LEDGER, 'Attempts', 'BackupRun', 'Heartbeat', 'Leftover', 'Upload'];

/** Whatever the server's own settings, text that is written under these reads back exactly, and in its own time. */
export const EXACT_SETTINGS = `
  SET client_encoding = 'UTF8'; SET DateStyle = 'ISO'; SET TimeZone = 'UTC'; SET extra_float_digits = 3;
  SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0`;

const quoted = pg.escapeIdentifier;
const targetOf = ({ name, columns }: { name: string; columns: string[] }) => `${quoted(name)} (${columns.map(quoted)})`;

export async function tablesOf(client: pg.Client): Promise<{ name: string; columns: string[] }[]> {
  const { rows } = await client.query(`
    SELECT relname AS name, ARRAY(
      SELECT attname::text FROM pg_attribute WHERE attrelid = pg_class.oid AND attnum > 0 AND NOT attisdropped
      ORDER BY attnum) AS columns
    FROM pg_class WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r' ORDER BY relname`);
  return rows;
}

export async function dumpTables(client: pg.Client, folder: string): Promise<Pick<Manifest, 'tables' | 'sequences'>> {
  const tables = [];
  for (const table of (await tablesOf(client)).filter(({ name }) => !NOT_BACKED_UP.includes(name))) {
    const copy = client.query(copyTo(`COPY ${targetOf(table)} TO STDOUT`));
    await pipeline(copy, createGzip(), createWriteStream(join(folder, pathInBackup.table(table.name))));
    tables.push({
      ...table,
      rows: Number((await client.query(`SELECT count(*) FROM ${quoted(table.name)}`)).rows[0].count),
    });
  }
  const { rows } = await client.query(
    'SELECT sequencename, last_value::text FROM pg_sequences WHERE schemaname = current_schema() AND last_value > 0',
  );
  return { tables, sequences: Object.fromEntries(rows.map((row) => [row.sequencename, row.last_value])) };
}

/** Into empty tables. Their foreign keys are taken off meanwhile, and check every row when they are put back. */
export async function loadTables(client: pg.Client, folder: string, { tables, sequences }: Manifest): Promise<void> {
  const { rows: keys } = await client.query<{ owner: string; name: string; definition: string }>(`
    SELECT conrelid::regclass::text AS owner, quote_ident(conname) AS name, pg_get_constraintdef(oid) AS definition
    FROM pg_constraint WHERE contype = 'f' AND connamespace = current_schema()::regnamespace`);
  for (const { owner, name } of keys) await client.query(`ALTER TABLE ${owner} DROP CONSTRAINT ${name}`);
  for (const table of tables) {
    const copy = client.query(copyFrom(`COPY ${targetOf(table)} FROM STDIN`));
    await pipeline(createReadStream(join(folder, pathInBackup.table(table.name))), createGunzip(), copy);
    if (copy.rowCount !== table.rows) throw new Error(`${table.name} has ${copy.rowCount} of its ${table.rows} rows`);
  }
  for (const { owner, name, definition } of keys)
    await client.query(`ALTER TABLE ${owner} ADD CONSTRAINT ${name} ${definition}`);
  for (const [name, value] of Object.entries(sequences))
    await client.query('SELECT setval($1, $2)', [quoted(name), value]);
}

/** The schema itself stays, since the user may have no right to make one. */
export async function dropEverything(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ thing: string }>(`
    WITH here AS (SELECT current_schema()::regnamespace AS id)
    SELECT 'TABLE IF EXISTS ' || oid::regclass AS thing FROM pg_class, here WHERE relnamespace = id AND relkind = 'r'
    UNION ALL SELECT 'TYPE IF EXISTS ' || oid::regtype FROM pg_type, here WHERE typnamespace = id AND typtype = 'e'
    UNION ALL SELECT DISTINCT 'FUNCTION IF EXISTS ' || tgfoid::regprocedure
      FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid, here WHERE pronamespace = id`);
  for (const { thing } of rows) await client.query(`DROP ${thing} CASCADE`);
}

export interface OriginalRow {
  id: string;
  sha256: string;
  title: string;
  status: string;
}

/** Every table with a `sha256` column has an uploaded file for each row, unless the row says that it has none. */
export async function originalsOf(client: pg.Client): Promise<OriginalRow[]> {
  const originals = [];
  for (const { name, columns } of await tablesOf(client)) {
    if (!columns.includes('sha256')) continue;
    const filter = columns.includes('hasOriginal') ? 'WHERE "hasOriginal"' : '';
    originals.push((await client.query(`SELECT id, sha256, title, status FROM ${quoted(name)} ${filter}`)).rows);
  }
  return originals.flat();
}
