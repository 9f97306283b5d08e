import {
  fileKeys,
  LOW_DISK_BYTES,
  orderMissingFiles,
  orphanedFiles,
  rowsLackingFiles,
  type Services,
} from '@runthrough/server';
import { hashOfFile } from '../backup/format.ts';
import type { OriginalRow } from '../backup/tables.ts';
import { describe } from '../backup/write-backup.ts';
import type { Finding } from './finding.ts';

export async function checkDisk({ files, config }: Services): Promise<Finding> {
  await files.assertWritable();
  const bytes = await files.freeBytes();
  const message = `${(bytes / 2 ** 30).toFixed(1)} GB free in ${config.dataDir}`;
  return { topic: 'Disk', verdict: bytes < LOW_DISK_BYTES ? 'problem' : 'ok', message };
}

export async function checkOriginals({ files }: Services, rows: OriginalRow[], readsAll: boolean): Promise<Finding> {
  const details = [];
  for (const row of rows) {
    const key = fileKeys.original(row.id);
    if (!(await files.has(key))) details.push(`${describe(row)} is missing`);
    else if (readsAll && (await hashOfFile(files.pathOf(key)).catch(() => undefined)) !== row.sha256)
      details.push(`${describe(row)} has changed, or cannot be read`);
  }
  const topic = 'Uploaded files';
  if (details.length > 0)
    return { topic, verdict: 'problem', message: 'Copy these from a backup, or upload them again:', details };
  return { topic, verdict: 'ok', message: `All ${rows.length} are there${readsAll ? ', and unchanged' : ''}` };
}

export async function checkDerived(services: Services, rebuilds: boolean): Promise<Finding> {
  const topic = 'Derived files';
  const count = rebuilds
    ? await orderMissingFiles(services)
    : Object.values(await rowsLackingFiles(services)).flat().length;
  if (count === 0) return { topic, verdict: 'ok', message: 'Every waveform, audio file and video is there' };
  const lacking = `Missing for ${count} songs, parts, videos or recordings`;
  return rebuilds
    ? { topic, verdict: 'ok', message: `${lacking}. The worker makes them again, now or when it is started` }
    : { topic, verdict: 'problem', message: `${lacking}. Run \`runthrough doctor --rebuild\`` };
}

/** They are never removed: with the wrong DATABASE_URL, every file would be one. */
export async function checkOrphans(services: Services): Promise<Finding> {
  const details = (await orphanedFiles(services)).map(services.files.pathOf);
  if (details.length === 0) return { topic: 'Orphans', verdict: 'ok', message: 'Every file belongs to something' };
  return {
    topic: 'Orphans',
    verdict: 'warning',
    message: 'If this is the right database, these can be deleted:',
    details,
  };
}
