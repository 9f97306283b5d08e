// Backups that Runthrough makes by itself before it changes all the data. They lie on the same disk, and share its files.
import { join } from 'node:path';
import type { Config } from '@runthrough/server';
import { TRASH_DAYS } from '@runthrough/shared';
import { withConnection } from '../database/open-database.ts';
import { backupsIn } from './format.ts';
import { removeBackup, takeBackupLock, writeBackup } from './write-backup.ts';

const folderOf = ({ dataDir }: Config) => join(dataDir, 'safety-copies');

/** Returns its path. */
export function makeSafetyCopy(config: Config, databaseUrl: string): Promise<string> {
  return withConnection(databaseUrl, async (client) => {
    await takeBackupLock(client);
    return (await writeBackup(config, client, folderOf(config), { sharesDisk: true })).path;
  });
}

/** They last as long as the trash, so that what people have deleted does go in the end. */
export async function dropOldSafetyCopies(config: Config): Promise<void> {
  for (const { path, madeAt } of await backupsIn(folderOf(config))) {
    // Another process that is starting may get there first.
    if (Date.now() - madeAt.getTime() > TRASH_DAYS * 86_400_000) await removeBackup(path).catch(() => undefined);
  }
}
