import {
  createPostgresBackend,
  DEFAULT_SCHEMA,
  type Processor,
  Queue,
  type QueueOptions,
  runMigrations,
  Worker,
  type WorkerOptions,
} from 'bullmq';
import { Redis } from 'ioredis';
import pg from 'pg';
import { KEEP_IDLE_MS } from '../database/client.ts';
import type { Logger } from '../logger.ts';
import { errorCode, StartupError } from '../startup-error.ts';
import { LANES } from './jobs.ts';

export type LaneQueue = Pick<Queue, 'add' | 'getJobCountByTypes' | 'close'>;
export type LaneWorker = Pick<Worker, 'close'>;

/** Hides whether BullMQ keeps its jobs in PostgreSQL or in Redis. */
export interface QueueBackend {
  queue(lane: string, options: Omit<QueueOptions, 'connection'>): LaneQueue;
  worker(lane: string, processor: Processor, options: Omit<WorkerOptions, 'connection'>): LaneWorker;
  /** Settings under which it could lose jobs. */
  risks(): Promise<string[]>;
  close(): Promise<void>;
}

/** All lanes share one pool. Each worker holds one of its connections to listen on, and the rest serve queries. */
export async function postgresBackend(connectionString: string, log: Logger): Promise<QueueBackend> {
  let lastError: Error | undefined;
  const report = (error: Error) => {
    // Each lane passes on every error of the pool. Connections that are let go may hear of the database's shutdown.
    if (error !== lastError && !connection.ending) log.error(error, 'The queue reported an error');
    lastError = error;
  };
  const connection = new pg.Pool({
    connectionString,
    options: `-c search_path=${DEFAULT_SCHEMA}`,
    max: Object.keys(LANES).length + 3,
    idleTimeoutMillis: KEEP_IDLE_MS,
    keepAlive: true,
  });
  connection.setMaxListeners(0).on('error', report);
  const client = await connection.connect();
  try {
    await runMigrations(client).finally(() => client.release());
  } catch (error) {
    await connection.end();
    throw error;
  }
  return {
    queue: (lane, options) => new Queue(lane, { ...options, connection }, createPostgresBackend).on('error', report),
    worker: (lane, processor, options) =>
      new Worker(lane, processor, { ...options, connection }, createPostgresBackend).on('error', report),
    risks: async () => [],
    close: () => connection.end(),
  };
}

export async function redisBackend(url: string, log: Logger): Promise<QueueBackend> {
  await assertRedisAnswers(url);
  const report = (error: Error) => log.error(error, 'Redis reported an error');
  const clients: Redis[] = [];
  const connect = (maxRetriesPerRequest: number | null) => {
    const client = new Redis(url, { maxRetriesPerRequest }).on('error', report);
    clients.push(client);
    return client;
  };
  const prefix = 'runthrough';
  return {
    // A request must not hang while Redis is away, whereas a worker should wait for it.
    queue: (lane, options) => new Queue(lane, { ...options, prefix, connection: connect(1) }).on('error', report),
    worker: (lane, processor, options) =>
      new Worker(lane, processor, { ...options, prefix, connection: connect(null) }).on('error', report),
    async risks() {
      const info = await connect(1).info();
      return [
        ...(info.includes('maxmemory_policy:noeviction')
          ? []
          : ['Set maxmemory-policy to noeviction, or Redis may drop jobs.']),
        ...(info.includes('aof_enabled:1') ? [] : ['Set appendonly to yes, or a restart of Redis delays the work.']),
      ];
    },
    async close() {
      for (const client of clients) client.disconnect();
    },
  };
}

/** Without this, a wrong address would only show as a start that never ends. */
async function assertRedisAnswers(url: string): Promise<void> {
  const client = new Redis(url, { lazyConnect: true, retryStrategy: () => null });
  let reason: string | undefined;
  client.on('error', (error) => {
    reason ??= error.message || errorCode(error);
  });
  try {
    await client.connect();
    await client.ping();
  } catch {
    throw new StartupError(`Redis could not be reached (${reason ?? 'no answer'}). Check REDIS_URL.`);
  } finally {
    client.disconnect();
  }
}
