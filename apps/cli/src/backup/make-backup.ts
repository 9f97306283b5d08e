import type { Config } from '@runthrough/server';
import type pg from 'pg';
import { tablesOf } from './tables.ts';
import { dropAllBut, type WrittenBackup, writeBackup } from './write-backup.ts';

/**
 * A backup with its retention. The caller holds the backup lock. While the server lacks a file nothing is removed,
 * since an older backup may hold the only copy.
 */
export async function makeBackup(
  config: Config,
  client: pg.Client,
  { folder, keep, signal }: { folder: string; keep?: number; signal?: AbortSignal },
): Promise<WrittenBackup> {
  const backup = await writeBackup(config, client, folder, { signal });
  if (backup.problems.length > 0) return backup;
  if (keep) await dropAllBut(keep, folder);
  // The database may be an older version's, about to be upgraded.
  if ((await tablesOf(client)).some(({ name }) => name === 'BackupRun'))
    await client.query('WITH old AS (DELETE FROM "BackupRun") INSERT INTO "BackupRun" VALUES ($1)', [
      backup.manifest.madeAt,
    ]);
  return backup;
}
