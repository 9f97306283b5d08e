import pg from 'pg';

export const TEMPLATE = 'migrated';

async function run(serverUrl, ...statements) {
  const client = new pg.Client(serverUrl);
  await client.connect();
  try {
    for (const statement of statements) await client.query(statement);
  } finally {
    await client.end();
  }
}

/** Returns the new database's URL. */
export async function createDatabase(serverUrl, name, template = TEMPLATE) {
  await run(serverUrl, `CREATE DATABASE "${name}" TEMPLATE "${template}" STRATEGY FILE_COPY`);
  return new URL(`/${name}`, serverUrl).href;
}

/** For a server that is thrown away after the run. Tests of crashes start one of their own. */
export function forgoDurability(serverUrl) {
  const settings = ['fsync', 'full_page_writes', 'autovacuum'].map((name) => `ALTER SYSTEM SET ${name} = off`);
  return run(serverUrl, ...settings, 'SELECT pg_reload_conf()');
}
