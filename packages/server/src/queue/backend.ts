import { createPostgresBackend, type Processor, Queue, type QueueOptions, Worker, type WorkerOptions } from 'bullmq';
import { Redis } from 'ioredis';
import type { Logger } from '../logger.ts';
import { errorCode, StartupError } from '../startup-error.ts';

export type LaneQueue = Pick<Queue, 'add' | 'getJobCountByTypes' | 'close'>;
export type LaneWorker = Pick<Worker, 'close'>;

/** Hides whether BullMQ keeps its jobs in PostgreSQL or in Redis. */
export interface QueueBackend {
  queue(lane: string, options: Omit<QueueOptions, 'connection'>): LaneQueue;
  worker(lane: string, processor: Processor, options: Omit<WorkerOptions, 'connection'>): LaneWorker;
  close(): void;
}

export function postgresBackend(connectionString: string, log: Logger): QueueBackend {
  const connection = { connectionString, max: 2, migrate: true };
  const report = (error: Error) => log.error(error, 'The queue reported an error');
  return {
    queue: (lane, options) => new Queue(lane, { ...options, connection }, createPostgresBackend).on('error', report),
    worker: (lane, processor, options) =>
      new Worker(lane, processor, { ...options, connection }, createPostgresBackend).on('error', report),
    close: () => undefined,
  };
}

export function redisBackend(url: string, log: Logger): QueueBackend {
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
    close() {
      for (const client of clients) client.disconnect();
    },
  };
}

/** Without this, a wrong address would only show as a start that never ends. */
export async function assertRedisAnswers(url: string): Promise<void> {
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
