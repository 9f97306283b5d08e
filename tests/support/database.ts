import pg from 'pg';

export const TEMPLATE = 'migrated';

/** Returns the new database's URL. */
export async function createDatabase(serverUrl, name, template = TEMPLATE) {
  const client = new pg.Client(serverUrl);
  await client.connect();
  await client.query(`CREATE DATABASE "${name}" TEMPLATE "${template}"`).finally(() => client.end());
  return new URL(`/${name}`, serverUrl).href;
}
