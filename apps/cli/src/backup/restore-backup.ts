import { chmod, copyFile, mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import {
  CACHE_FOLDER,
  type Config,
  type FileStore,
  fileKeys,
  openFileStore,
  StartupError,
  secretsFolderOf,
} from '@runthrough/server';
import type pg from 'pg';
import { appliedMigrations, applyMigrations, pendingAfter, TAKE_MIGRATION_LOCK } from '../database/migrate.ts';
import { openDatabase, withConnection } from '../database/open-database.ts';
import { lockDataDir } from '../serve/data-dir-lock.ts';
import { hashOfFile, type Manifest, pathInBackup } from './format.ts';
import { makeSafetyCopy } from './safety-copies.ts';
import { dropEverything, EXACT_SETTINGS, loadTables, originalsOf, tablesOf } from './tables.ts';
import { verifyBackup } from './verify-backup.ts';

/** The rows change in one transaction, after their files are in place. So a restore that is cut short loses nothing. */
export async function restoreBackup(config: Config, folder: string, { replace = false } = {}) {
  const manifest = await verifyBackup(folder);
  const unlock = await lockDataDir(config.dataDir);
  const releases = [unlock];
  try {
    const [database, files] = [await openDatabase(config), await openFileStore(config.dataDir)];
    releases.unshift(database.stop, () => files.drafts.close());
    return await withConnection(database.url, async (client) => {
      const hasData = await assertFreeToRestore(client, replace);
      const safetyCopy = hasData ? await makeSafetyCopy(config, database.url) : undefined;
      const replaced = await originalsOf(client);

      await copyOriginals(files, folder, manifest);
      // What was made from the old rows could pass for the new ones'.
      await files.write(fileKeys.justRestored, (path) => writeFile(path, ''));
      await files.remove('derived', CACHE_FOLDER);
      await replaceRows(client, folder, manifest);
      await copySecrets(config, folder, manifest);

      // The safety copy holds these. A file that no row has ever named is not ours to remove.
      const kept = new Set((await originalsOf(client)).map(({ id }) => id));
      for (const { id } of replaced) if (!kept.has(id)) await files.remove(fileKeys.original(id));
      return { manifest, safetyCopy };
    });
  } finally {
    for (const release of releases) await release();
  }
}

/** Returns whether there is anything to replace. A server that was started, but has no account yet, counts as empty. */
async function assertFreeToRestore(client: pg.Client, mayReplace: boolean): Promise<boolean> {
  const { rows: others } = await client.query(`
    SELECT 1 FROM pg_stat_activity
    WHERE datname = current_database() AND pid <> pg_backend_pid() AND application_name = 'runthrough'`);
  if (others.length > 0)
    throw new StartupError('Runthrough is running on this database. Stop every api and worker first.');
  if ((await tablesOf(client)).length === 0) return false;
  if ((await appliedMigrations(client)).length === 0)
    throw new StartupError('This database holds tables that are not Runthrough’s. Restore to an empty one.');

  const accounts = Number((await client.query('SELECT count(*) FROM "User"')).rows[0].count);
  if (accounts > 0 && !mayReplace) {
    throw new StartupError(
      `There is data here already (accounts: ${accounts}), and nothing was changed. ` +
        'Add --replace to put the backup in its place, or restore to another DATA_DIR.',
    );
  }
  return accounts > 0;
}

async function copyOriginals(files: FileStore, folder: string, { originals }: Manifest): Promise<void> {
  const keyOfHash = new Map<string, string>();
  for (const [id, sha256] of Object.entries(originals)) {
    const [key, twin] = [fileKeys.original(id), keyOfHash.get(sha256)];
    const isThere = (await hashOfFile(files.pathOf(key)).catch(() => undefined)) === sha256;
    if (!isThere && twin) await files.copy(twin, key);
    else if (!isThere) await files.write(key, (path) => copyFile(join(folder, pathInBackup.original(sha256)), path));
    keyOfHash.set(sha256, key);
  }
}

/** The rows go into the schema that they came from, which is then migrated like any other. */
async function replaceRows(client: pg.Client, folder: string, manifest: Manifest): Promise<void> {
  await client.query(`${EXACT_SETTINGS}; BEGIN; ${TAKE_MIGRATION_LOCK}`);
  await dropEverything(client);
  await applyMigrations(client, manifest.migrations);
  await loadTables(client, folder, manifest);
  await applyMigrations(client, await pendingAfter(manifest.migrations));
  await client.query('COMMIT');
  for (const { name } of await tablesOf(client)) await client.query(`ANALYZE ${client.escapeIdentifier(name)}`);
}

/** With these, browsers stay signed in and phones go on trusting the server. */
async function copySecrets({ dataDir }: Config, folder: string, { secrets }: Manifest): Promise<void> {
  await mkdir(secretsFolderOf(dataDir), { recursive: true, mode: 0o700 });
  for (const name of secrets) {
    const target = join(secretsFolderOf(dataDir), name);
    await copyFile(join(folder, pathInBackup.secret(name)), `${target}.restored`);
    await chmod(`${target}.restored`, 0o600);
    await rename(`${target}.restored`, target);
  }
}
