import { EventEmitter } from 'node:events';
import type { RemoteEvent, RoutineEvent } from '@runthrough/shared/api';
import pg from 'pg';
import type { Database } from '../database/client.ts';
import type { Logger } from '../logger.ts';

const CHANNEL = 'routine_events';
const RECONNECT_MS = 1000;
const PROGRESS_INTERVAL_MS = 200;

type Message = { topicId: string; event: RoutineEvent } | { userId: string; remoteEvent: RemoteEvent };

/**
 * Carries events between processes over PostgreSQL's NOTIFY. They are hints: a reader that misses one reads again.
 * A topic is a routine, a troupe for what concerns all its routines, or a user whose access has changed.
 */
export class EventBus {
  readonly #subscribers = new EventEmitter<Record<string, [RoutineEvent]>>().setMaxListeners(0);
  readonly #remotes = new EventEmitter<Record<string, [RemoteEvent]>>().setMaxListeners(0);
  readonly #databaseUrl: string;
  readonly #db: Database;
  readonly #log: Logger;
  #listener: pg.Client | undefined;
  #reconnectTimer: NodeJS.Timeout | undefined;

  constructor(databaseUrl: string, db: Database, log: Logger) {
    this.#databaseUrl = databaseUrl;
    this.#db = db;
    this.#log = log;
  }

  publish(topicId: string, event: RoutineEvent = { type: 'changed' }): Promise<void> {
    return this.#notify({ topicId, event });
  }

  /** Between the players and the remotes of one account. */
  publishToRemote(userId: string, remoteEvent: RemoteEvent): Promise<void> {
    return this.#notify({ userId, remoteEvent });
  }

  /** A publisher for work that reports far more often than a progress bar needs. */
  progressPublisher(topicId: string): (event: RoutineEvent) => Promise<void> {
    let nextAtMs = 0;
    return async (event) => {
      if (performance.now() < nextAtMs) return;
      nextAtMs = performance.now() + PROGRESS_INTERVAL_MS;
      await this.publish(topicId, event);
    };
  }

  /** Delivers nothing until `listen` has been called. Returns the way to unsubscribe. */
  subscribe(topicId: string, onEvent: (event: RoutineEvent) => void): () => void {
    this.#subscribers.on(topicId, onEvent);
    return () => this.#subscribers.off(topicId, onEvent);
  }

  subscribeToRemote(userId: string, onEvent: (event: RemoteEvent) => void): () => void {
    this.#remotes.on(userId, onEvent);
    return () => this.#remotes.off(userId, onEvent);
  }

  async listen(): Promise<void> {
    const listener = new pg.Client({ connectionString: this.#databaseUrl, keepAlive: true });
    this.#listener = listener;
    listener.on('notification', ({ payload = '' }) => {
      const message = JSON.parse(payload) as Message;
      if ('topicId' in message) this.#subscribers.emit(message.topicId, message.event);
      else this.#remotes.emit(message.userId, message.remoteEvent);
    });
    listener.on('error', (error) => this.#log.warn(error, 'Live events lost their database connection'));
    listener.once('end', () => this.#reconnectLater(listener));
    await listener.connect();
    await listener.query(`LISTEN ${CHANNEL}`);
    // Whoever subscribed before a reconnection may have missed something.
    for (const topicId of this.#subscribers.eventNames()) this.#subscribers.emit(topicId, { type: 'changed' });
  }

  async close(): Promise<void> {
    const listener = this.#listener;
    this.#listener = undefined;
    clearTimeout(this.#reconnectTimer);
    await listener?.end();
  }

  async #notify(message: Message): Promise<void> {
    try {
      await this.#db.$executeRaw`SELECT pg_notify(${CHANNEL}, ${JSON.stringify(message)})`;
    } catch (error) {
      this.#log.warn(error, 'An event could not be sent');
    }
  }

  #reconnectLater(lost: pg.Client): void {
    if (this.#listener !== lost) return;
    this.#reconnectTimer = setTimeout(() => {
      // A failed attempt ends its client, which comes back here.
      this.listen().catch((error) => this.#log.warn(error, 'Live events could not reconnect yet'));
    }, RECONNECT_MS);
  }
}
