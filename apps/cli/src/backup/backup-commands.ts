import { resolve } from 'node:path';
import { readConfig, StartupError } from '@runthrough/server';
import { withConnection, withDatabaseUrl } from '../database/open-database.ts';
import type { Manifest } from './format.ts';
import { makeBackup } from './make-backup.ts';
import { restoreBackup } from './restore-backup.ts';
import { verifyBackup } from './verify-backup.ts';
import { takeBackupLock } from './write-backup.ts';

export async function backUp(givenFolder: string | undefined, options: { keep?: string }): Promise<void> {
  if (options.keep !== undefined && !/^[1-9]\d*$/.test(options.keep))
    throw new StartupError(`--keep must be a whole number above 0, but it is ${JSON.stringify(options.keep)}.`);
  const config = readConfig(process.env);
  const wishes = { folder: resolve(givenFolder ?? config.backups.folder), keep: Number(options.keep ?? 0) };
  const { path, manifest, problems } = await withDatabaseUrl(config, (url) =>
    withConnection(url, (client) => takeBackupLock(client).then(() => makeBackup(config, client, wishes))),
  );
  console.log(`Backed up ${contentsOf(manifest)} to\n${path}`);
  if (problems.length > 0)
    throw new StartupError(
      ['Older backups are kept, since they may hold what this one lacks:', ...problems].join('\n  '),
    );
}

export async function restore(folder: string, options: { verifyOnly?: boolean; replace?: boolean }): Promise<void> {
  if (options.verifyOnly) {
    const manifest = await verifyBackup(resolve(folder));
    return console.log(`This backup of ${manifest.madeAt} is whole, with ${contentsOf(manifest)}.`);
  }
  const { manifest, safetyCopy } = await restoreBackup(readConfig(process.env), resolve(folder), options);
  if (safetyCopy) console.log(`What was here before is in ${safetyCopy}`);
  console.log(`Restored ${contentsOf(manifest)}, as of ${manifest.madeAt}.`);
  console.log('Start Runthrough, and it makes the waveforms, audio and video again.');
}

function contentsOf({ tables, originals }: Manifest): string {
  return `${tables.reduce((sum, { rows }) => sum + rows, 0)} rows and ${Object.keys(originals).length} uploaded files`;
}
