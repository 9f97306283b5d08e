import type { Config } from './config/config.ts';
import { connectDatabase, type Database } from './database/client.ts';
import { EventBus } from './events/event-bus.ts';
import { type FileStore, openFileStore } from './files/file-store.ts';
import type { Logger } from './logger.ts';
import { postgresBackend, redisBackend } from './queue/backend.ts';
import { JobQueue } from './queue/job-queue.ts';

/** What the api and the worker are built on. */
export interface Services {
  config: Config;
  log: Logger;
  db: Database;
  files: FileStore;
  queue: JobQueue;
  events: EventBus;
}

export async function openServices(config: Config, databaseUrl: string, log: Logger): Promise<Services> {
  const files = await openFileStore(config.dataDir);
  const backend = await (config.redisUrl ? redisBackend(config.redisUrl, log) : postgresBackend(databaseUrl, log));
  const db = connectDatabase(databaseUrl);
  return { config, log, db, files, queue: new JobQueue(backend, log), events: new EventBus(databaseUrl, db, log) };
}

export async function closeServices({ db, queue, events, files }: Services): Promise<void> {
  await Promise.all([queue.close(), events.close(), files.drafts.close()]);
  await db.$disconnect();
}
