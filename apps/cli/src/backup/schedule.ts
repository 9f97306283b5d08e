import { type Config, type Services, StartupError } from '@runthrough/server';
import { Cron } from 'croner';
import { withConnection } from '../database/open-database.ts';
import { backupsIn } from './format.ts';
import { makeBackup } from './make-backup.ts';
import { takeBackupLock } from './write-backup.ts';

const LOOK_EVERY_MS = 60_000;
const RETRY_AFTER_MS = 3_600_000;

export function scheduleOf({ backups: { schedule } }: Config): Cron | undefined {
  if (!schedule) return undefined;
  try {
    const cron = new Cron(schedule);
    if (cron.getPattern() && cron.nextRun()) return cron;
  } catch {
    // It is explained below.
  }
  throw new StartupError(
    `The setting BACKUP_SCHEDULE must be a cron pattern such as "30 3 * * *" or "@daily", but it is ${JSON.stringify(schedule)}.`,
  );
}

/** The first time in the schedule after the newest backup. With no backup, one is long overdue. */
async function nextBackupAt(schedule: Cron, folder: string): Promise<Date> {
  const [newest] = await backupsIn(folder);
  return (newest && schedule.nextRun(newest.madeAt)) ?? new Date(0);
}

/**
 * The folder says whether a backup is due. So one that was missed while the server was off is made up for, and of
 * several workers only one makes it. Returns the way to stop.
 */
export function scheduleBackups({ config, log }: Services, databaseUrl: string, schedule: Cron): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  const isDue = async () => (await nextBackupAt(schedule, config.backups.folder)) <= new Date();

  async function backUpIfDue(): Promise<void> {
    if (!(await isDue())) return;
    await withConnection(databaseUrl, async (client) => {
      const hangUp = () => void client.end();
      signal.addEventListener('abort', hangUp);
      try {
        await takeBackupLock(client);
        if (!(await isDue())) return;
        const { path, problems } = await makeBackup(config, client, { ...config.backups, signal });
        if (problems.length > 0) log.error({ path, problems }, 'The backup lacks files, so older ones are kept');
        else log.info({ path }, 'A backup was made');
      } finally {
        signal.removeEventListener('abort', hangUp);
      }
    });
  }

  let timer: NodeJS.Timeout | undefined;
  let looking = look();
  async function look(): Promise<void> {
    const delayMs = await backUpIfDue().then(
      () => LOOK_EVERY_MS,
      (error) => {
        if (!signal.aborted) log.error(error, 'The backup failed, and is tried again in an hour');
        return RETRY_AFTER_MS;
      },
    );
    timer = setTimeout(() => {
      looking = look();
    }, delayMs);
  }
  return async () => {
    stopping.abort();
    await looking;
    clearTimeout(timer);
  };
}
