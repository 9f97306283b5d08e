import { type Config, closeServices, createLogger, liveWorkers, openServices, type Services } from '@runthrough/server';
import { scheduleOf } from '../backup/schedule.ts';
import { originalsOf } from '../backup/tables.ts';
import { appliedMigrations, pendingAfter } from '../database/migrate.ts';
import { withConnection, withDatabaseUrl } from '../database/open-database.ts';
import { checkFfmpeg } from './check-ffmpeg.ts';
import { checkDerived, checkDisk, checkOriginals, checkOrphans } from './check-files.ts';
import { type Finding, problem } from './finding.ts';

export interface Examination {
  verify?: boolean;
  rebuild?: boolean;
}

/** A backup may take a while, so it is not late at once. */
const BACKUP_GRACE_MS = 6 * 3_600_000;

/** Reports on each topic in turn. Without `rebuild` it changes nothing. */
export async function examine(config: Config, options: Examination, report: (finding: Finding) => void): Promise<void> {
  report(await checkFfmpeg(config));
  await withDatabaseUrl(config, async (url) => {
    const { version, pending } = await withConnection(url, async (client) => ({
      version: (await client.query('SHOW server_version')).rows[0].server_version,
      pending: await pendingAfter(await appliedMigrations(client)),
    }));
    const [topic, message] = ['Database', `PostgreSQL ${version}${config.databaseUrl ? '' : ', embedded'}`];
    if (pending.length > 0)
      return report({
        topic,
        verdict: 'problem',
        message: `${message}, not migrated yet. Start Runthrough once, and ask again`,
      });
    report({ topic, verdict: 'ok', message });

    const services = await openReported(config, url, report);
    const checks = {
      Workers: () => checkWorkers(services),
      Disk: () => checkDisk(services),
      'Uploaded files': async () => checkOriginals(services, await withConnection(url, originalsOf), !!options.verify),
      'Derived files': () => checkDerived(services, !!options.rebuild),
      Orphans: () => checkOrphans(services),
      Backups: () => checkBackups(services),
    };
    for (const [name, check] of Object.entries(checks)) report(await check().catch((error) => problem(name, error)));
    await closeServices(services);
  }).catch((error) => report(problem('Database', error)));
}

/** With Redis away, the files can still be looked at. */
async function openReported(config: Config, url: string, report: (finding: Finding) => void): Promise<Services> {
  const log = createLogger({ logLevel: 'silent' });
  let services: Services | undefined;
  try {
    services = await openServices(config, url, log);
    const message = `In ${config.redisUrl ? 'Redis' : 'PostgreSQL'}, with ${await services.queue.countUnfinished()} jobs to do`;
    const risks = await services.queue.risks();
    report({ topic: 'Queue', verdict: risks.length > 0 ? 'warning' : 'ok', message, details: risks });
  } catch (error) {
    report(problem('Queue', error));
  }
  return services ?? openServices({ ...config, redisUrl: undefined }, url, log);
}

async function checkWorkers({ db }: Services): Promise<Finding> {
  const hosts = (await liveWorkers(db)).map(({ host }) => host);
  if (hosts.length === 0) return { topic: 'Workers', verdict: 'warning', message: 'None is running' };
  return { topic: 'Workers', verdict: 'ok', message: `${hosts.length} running, on ${[...new Set(hosts)].join(', ')}` };
}

async function checkBackups({ db, config }: Services): Promise<Finding> {
  const [topic, schedule] = ['Backups', scheduleOf(config)];
  const last = await db.backupRun.findFirst();
  if (!last)
    return {
      topic,
      verdict: 'warning',
      message: 'None has been made. Run `runthrough backup`, or set BACKUP_SCHEDULE',
    };
  const dueAt = schedule?.nextRun(last.madeAt);
  const message = `The last whole one is of ${last.madeAt.toISOString()}`;
  if (dueAt && Date.now() - dueAt.getTime() > BACKUP_GRACE_MS)
    return { topic, verdict: 'problem', message: `${message}, and the next is overdue. The worker's log says why` };
  return { topic, verdict: 'ok', message };
}
