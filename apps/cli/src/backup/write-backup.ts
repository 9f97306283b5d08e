import { existsSync } from 'node:fs';
import { copyFile, mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import {
  BACKUP_LOCK,
  type Config,
  errorCode,
  fileKeys,
  linkOrCopy,
  StartupError,
  secretsFolderOf,
  storeRootOf,
  syncToDisk,
} from '@runthrough/server';
import type pg from 'pg';
import { appliedMigrations } from '../database/migrate.ts';
import { version } from '../installation.ts';
import {
  BACKED_UP_SECRETS,
  BACKUP_FORMAT,
  BACKUP_VERSION,
  backupNameAt,
  backupsIn,
  hashOfFile,
  MANIFEST_FILE,
  type Manifest,
  pathInBackup,
  pathsOf,
  SUMS_FILE,
} from './format.ts';
import { dumpTables, EXACT_SETTINGS, type OriginalRow, originalsOf } from './tables.ts';

const UNFINISHED = '.runthrough-unfinished';

export interface BackupOptions {
  /** Hard-links the originals and takes their hashes on trust. That is quick, but no use if the disk fails. */
  sharesDisk?: boolean;
  signal?: AbortSignal;
}

export interface WrittenBackup {
  path: string;
  manifest: Manifest;
  /** Files that the server has lost, or that have changed. All else is in the backup. */
  problems: string[];
}

/** Waits for any other backup. From then until the connection ends, no original is removed. */
export async function takeBackupLock(client: pg.Client): Promise<void> {
  await client.query(`${EXACT_SETTINGS}; SELECT pg_advisory_lock(${BACKUP_LOCK})`);
}

/** Writes one moment of the database, and every original that it names. The folder gets its name once it is whole. */
export async function writeBackup(
  config: Config,
  client: pg.Client,
  folder: string,
  options: BackupOptions = {},
): Promise<WrittenBackup> {
  const draft = join(folder, UNFINISHED);
  try {
    await rm(draft, { recursive: true, force: true });
    for (const name of ['database', 'originals', 'secrets'])
      await mkdir(join(draft, name), { recursive: true, mode: 0o700 });

    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    const [madeAt, migrations] = [new Date(), await appliedMigrations(client)];
    if (migrations.length === 0)
      throw new StartupError('This database holds nothing of Runthrough. Check DATABASE_URL.');
    const [dump, rows] = [await dumpTables(client, draft), await originalsOf(client)];
    await client.query('COMMIT');

    const { originals, problems } = await copyOriginals(
      config,
      rows,
      draft,
      (await backupsIn(folder))[0]?.path,
      options,
    );
    const secrets = BACKED_UP_SECRETS.filter((name) => existsSync(join(secretsFolderOf(config.dataDir), name)));
    for (const name of secrets)
      await copyFile(join(secretsFolderOf(config.dataDir), name), join(draft, pathInBackup.secret(name)));
    const manifest: Manifest = {
      ...{ format: BACKUP_FORMAT, version: BACKUP_VERSION, madeAt: madeAt.toISOString(), madeBy: version },
      ...{ migrations, ...dump, originals, secrets },
    };
    await seal(draft, manifest);
    const path = join(folder, backupNameAt(madeAt));
    await rename(draft, path);
    await syncToDisk(folder);
    return { path, manifest, problems };
  } catch (error) {
    await rm(draft, { recursive: true, force: true }).catch(() => undefined);
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new StartupError(`No backup could be written to ${folder} (${error.message}).`);
  }
}

async function copyOriginals(
  config: Config,
  rows: OriginalRow[],
  draft: string,
  previous: string | undefined,
  { sharesDisk, signal }: BackupOptions,
) {
  const originals: Manifest['originals'] = {};
  const problems: string[] = [];
  const incoming = join(draft, 'incoming');

  /** Returns the hash of what was stored. */
  async function store({ id, sha256 }: OriginalRow): Promise<string> {
    const [source, target] = [
      join(storeRootOf(config.dataDir), fileKeys.original(id)),
      join(draft, pathInBackup.original(sha256)),
    ];
    if (existsSync(target)) return sha256;
    if (sharesDisk) return linkOrCopy(source, target).then(() => sha256);
    // Each backup stands alone, but an unchanged file takes room only once. It is read, so that no damage is handed on.
    const earlier = previous && join(previous, pathInBackup.original(sha256));
    if (earlier && (await hashOfFile(earlier, signal).catch(() => undefined)) === sha256)
      return linkOrCopy(earlier, target).then(() => sha256);
    await copyFile(source, incoming);
    const found = await hashOfFile(incoming, signal);
    await rename(incoming, join(draft, pathInBackup.original(found)));
    return found;
  }

  for (const row of rows) {
    signal?.throwIfAborted();
    try {
      originals[row.id] = await store(row);
      if (originals[row.id] !== row.sha256)
        problems.push(`${describe(row)} has changed on the disk since it was uploaded.`);
    } catch (error) {
      if (errorCode(error) !== 'ENOENT') throw error;
      // The worker throws away a new upload that turns out to be unplayable.
      if (row.status !== 'processing') problems.push(`${describe(row)} is missing from the server.`);
    }
  }
  return { originals, problems };
}

export const describe = ({ id, title }: OriginalRow) => `${fileKeys.original(id)} (${JSON.stringify(title)})`;

/** The sums are in the format of `sha256sum`, so a backup can be checked without Runthrough. */
async function seal(draft: string, manifest: Manifest): Promise<void> {
  await writeFile(join(draft, MANIFEST_FILE), `${JSON.stringify(manifest, null, 2)}\n`);
  const lines = [];
  for (const path of [MANIFEST_FILE, ...pathsOf(manifest)]) {
    const [folder, name] = path.split('/');
    lines.push(`${folder === 'originals' ? name : await hashOfFile(join(draft, path))}  ${path}\n`);
  }
  await writeFile(join(draft, SUMS_FILE), lines.join(''));
  for (const name of [...(await readdir(draft, { recursive: true })), '.']) await syncToDisk(join(draft, name));
}

export async function dropAllBut(count: number, folder: string): Promise<void> {
  for (const { path } of (await backupsIn(folder)).slice(count)) await removeBackup(path);
}

/** It loses its name first, so that half of one is never taken for a backup. */
export async function removeBackup(path: string): Promise<void> {
  const doomed = join(path, '..', '.runthrough-removed');
  await rm(doomed, { recursive: true, force: true });
  await rename(path, doomed);
  await rm(doomed, { recursive: true });
}
