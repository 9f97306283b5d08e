import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode, StartupError } from '@runthrough/server';
import { pendingAfter } from '../database/migrate.ts';
import { shortenedList } from '../shortened-list.ts';
import {
  BACKUP_FORMAT,
  BACKUP_VERSION,
  backupsIn,
  hashOfFile,
  MANIFEST_FILE,
  Manifest,
  pathsOf,
  SUMS_FILE,
} from './format.ts';

const MOST_NAMED = 10;

/** Reads every byte of a backup. Returns its manifest if it is whole and this version can open it, and throws if not. */
export async function verifyBackup(folder: string): Promise<Manifest> {
  const text = await readFile(join(folder, MANIFEST_FILE), 'utf8').catch(async () => {
    const [newest] = await backupsIn(folder);
    const hint = newest
      ? `Name one of the backups in it, such as ${newest.path}.`
      : `It has no readable ${MANIFEST_FILE}.`;
    throw new StartupError(`${folder} is not a backup. ${hint}`);
  });
  const sumLines = await readFile(join(folder, SUMS_FILE), 'utf8').catch(() => '');
  const sums = new Map([...sumLines.matchAll(/^([\da-f]{64}) [ *](.+?)\r?$/gm)].map(([, sum, path]) => [path, sum]));

  async function assertWhole(paths: string[]): Promise<void> {
    const faults = [];
    for (const path of paths) {
      const found = await hashOfFile(join(folder, path)).catch((error) => ({ code: errorCode(error) }));
      if (!sums.has(path)) faults.push(`${path} is not in ${SUMS_FILE}`);
      else if (typeof found === 'object')
        faults.push(`${path} ${found.code === 'ENOENT' ? 'is missing' : `cannot be read (${found.code})`}`);
      else if (found !== sums.get(path)) faults.push(`${path} has changed`);
    }
    if (faults.length > 0) throw damaged(faults);
  }

  await assertWhole([MANIFEST_FILE]);
  const manifest = manifestIn(text);
  await pendingAfter(manifest.migrations, 'backup');
  await assertWhole(pathsOf(manifest));
  return manifest;
}

function manifestIn(text: string): Manifest {
  let fields: { format?: unknown; version?: unknown } | null = null;
  try {
    fields = JSON.parse(text);
  } catch {
    // The schema refuses null.
  }
  if (fields?.format === BACKUP_FORMAT && typeof fields.version === 'number' && fields.version > BACKUP_VERSION)
    throw new StartupError(`This backup was made by a newer Runthrough (format ${fields.version}). Upgrade to use it.`);
  const { data } = Manifest.safeParse(fields);
  if (!data) throw damaged([`${MANIFEST_FILE} is not a backup's`]);
  return data;
}

function damaged(faults: string[]): StartupError {
  return new StartupError(
    ['This backup is damaged. Nothing was changed.', ...shortenedList(faults, MOST_NAMED)].join('\n  '),
  );
}
